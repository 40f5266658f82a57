using System.Text.Json.Nodes;

namespace Tft28.Ui.Simulator;

/// <summary>Lists the application's own buttons, and takes <c>action INDEX</c>.</summary>
internal sealed class ButtonsTool : ITool
{
    private readonly Screen _screen;
    private readonly Workbench _bench;

    public ButtonsTool(Viewer viewer, Workbench bench)
    {
        _screen = viewer.Context.Screen;
        _bench = bench;
        viewer.Send("actions", new JsonArray([.. bench.Buttons.Select(button => button.Label)]));
    }

    public ValueTask<bool> TryHandleAsync(string type, string argument, CancellationToken cancellationToken)
    {
        if (type != "action" || MessageArguments.ParseIndex(argument) is not { } index || index >= _bench.Buttons.Count)
        {
            return new(false);
        }

        // Not awaited, so that the glass can be touched meanwhile. The screen reports what it throws, as it does for
        // any handler.
        _screen.Post(async () => await _bench.Buttons[index].Press(new(_screen, _bench.Services)));
        return new(true);
    }
}
