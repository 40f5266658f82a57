namespace Kiosk;

/// <summary>
/// Waits for a call to the back end, and offers to repeat it. Its result is whether the call succeeded.
/// </summary>
internal sealed class WaitPage : Page<bool>
{
    private readonly string _message;
    private readonly Func<CancellationToken, Task> _call;
    private readonly Visit _visit;
    private readonly LogBook _log;

    public WaitPage(string message, Func<CancellationToken, Task> call, Visit visit, LogBook log)
    {
        _message = message;
        _call = call;
        _visit = visit;
        _log = log;
        Padding = 12;
        Transition = Tft28.Ui.Transition.None;
    }

    protected override void OnAttached() => RunAndReport(TryAsync);

    private async Task TryAsync()
    {
        using var hold = _visit.Hold();
        Content = new Column
        {
            Justify = Align.Center,
            Gap = 16,
            Children =
            {
                new Spinner { Size = 48 },
                new Label(_message) { Role = TextRole.Title, TextAlignment = Align.Center }.Localize(),
            },
        };
        try
        {
            await _call(Closing);
            Close(true);
        }
        catch (Exception error) when (error is IOException or TimeoutException)
        {
            _log.Add(Severity.Warning, "No connection");
            Content = new Column
            {
                new Icon(Icons.WifiOff)
                {
                    Size = 48,
                    Foreground = Brush.Danger,
                    Margin = new Insets(0, 12, 0, 0),
                },
                new Label("No connection") { Role = TextRole.Title, TextAlignment = Align.Center }.Localize(),
                new Label("Your parcel is safe. Please try again in a moment.")
                {
                    Foreground = Brush.Muted,
                    TextAlignment = Align.Center,
                    Grow = 1,
                }.Localize(),
                new Row
                {
                    new Button("Cancel", _visit.End) { Grow = 1 }.Localize(),
                    new Button("Try again", TryAsync)
                    {
                        Kind = ButtonKind.Primary,
                        Grow = 1,
                        MinWidth = 112,
                    }.Localize(),
                },
            };
        }
    }
}
