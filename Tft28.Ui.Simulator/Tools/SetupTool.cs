using System.Globalization;
using System.Text.Json.Nodes;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Simulator;

/// <summary>
/// Lists the settings, also when the application or another viewer changes one, and takes <c>choose NAME VALUE</c>.
/// </summary>
internal sealed class SetupTool(Viewer viewer, Setup setup) : ITool
{
    private (
        HardwareChoice Hardware,
        Rotation Rotation,
        Theme Theme,
        CultureInfo? Language,
        CultureInfo Culture
    )? _lastSent;

    public async ValueTask<bool> TryHandleAsync(string type, string argument, CancellationToken cancellationToken)
    {
        if (
            type != "choose"
            || argument.Split(' ', 2) is not [var name, var value]
            || !Array.Exists(setup.Settings(), setting => setting.Name == name)
        )
        {
            return false;
        }

        try
        {
            await setup.ChooseAsync(name, value).WaitAsync(cancellationToken);
        }
        catch (SetupException error)
        {
            viewer.Send("notice", error.Message);
        }

        // The page shows its own choice until it hears otherwise.
        SendSettings();
        return true;
    }

    public void Tick()
    {
        var screen = viewer.Context.Screen;
        var state = (setup.Hardware, screen.Rotation, screen.Theme, screen.Language, screen.Culture);
        if (state != _lastSent)
        {
            _lastSent = state;
            SendSettings();
        }
    }

    private void SendSettings() =>
        viewer.Send("setup", new JsonArray([.. setup.Settings().Select(setting => setting.ToJson())]));
}
