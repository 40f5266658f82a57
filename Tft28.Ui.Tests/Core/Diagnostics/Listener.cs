namespace Tft28.Ui.Tests.Core;

/// <summary>Keeps all that a screen tells its observers.</summary>
internal sealed class Listener : IScreenObserver
{
    public Listener(UiHarness ui) => ui.Run(() => Lease = ui.Screen.Observe(this));

    public IDisposable Lease { get; private set; }

    /// <summary>A line for each call, in their order.</summary>
    public List<string> Heard { get; } = [];

    public List<Rect> Damage { get; } = [];

    public List<Rect> Windows { get; } = [];

    public List<Repaint> Repaints { get; } = [];

    public List<(string Line, bool IsRefresh)> Commands { get; } = [];

    public long Bytes { get; private set; }

    public TimeSpan BusTime { get; private set; }

    public (Widget Source, RepaintCause Cause, string Detail) LastFor(Widget widget) =>
        Repaints
            .Where(repaint => repaint.Widget == widget)
            .Select(repaint => (repaint.Source, repaint.Cause, repaint.Detail))
            .Last();

    public void OnFrame(TimeSpan elapsed, ReadOnlySpan<Rect> damage, ReadOnlySpan<Repaint> repaints)
    {
        Heard.Add("frame");
        Damage.AddRange(damage);
        Repaints.AddRange(repaints);
    }

    public void OnFlush(long frame, TimeSpan elapsed, TimeSpan modelled, long bytes, ReadOnlySpan<Rect> windows)
    {
        Heard.Add("flush");
        Bytes += bytes;
        BusTime += modelled;
        Windows.AddRange(windows);
    }

    public void OnCommand(Dcs command, ReadOnlySpan<byte> data, bool isAnswer, bool isRefresh)
    {
        Heard.Add("command");
        Commands.Add((new TracedCommand(default, command, isAnswer ? [] : data.ToArray()).ToString(), isRefresh));
    }

    public void OnTouch(TouchContact contact) => Heard.Add($"{contact.Phase} {contact.Position}");

    public void OnInput(InputEvent input, TimeSpan time) =>
        Heard.Add($"{input.Kind} {input.Text ?? input.Key.ToString()}");

    public void OnSecret(bool isShown) => Heard.Add(isShown ? "secret" : "no secret");
}
