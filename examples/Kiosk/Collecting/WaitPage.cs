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
        ShowWaiting();
        try
        {
            await _call(Closing);
            Close(true);
        }
        catch (Exception error) when (error is IOException or TimeoutException)
        {
            ReportFailure(Icons.WifiOff, "No connection");
        }
        catch (OutOfOrderException)
        {
            ReportFailure(Icons.Warning, "Out of order");
        }
    }

    private void ShowWaiting()
    {
        var spinner = new Spinner { Size = 48 };
        var message = new Label(_message) { Role = TextRole.Title, TextAlignment = Align.Center };
        Content = new Column
        {
            Justify = Align.Center,
            Gap = 16,
            Children = { spinner, message },
        };
    }

    private void ReportFailure(IconShape shape, string failure)
    {
        _log.Add(Severity.Warning, failure);
        var icon = new Icon(shape)
        {
            Size = 48,
            Foreground = Brush.Danger,
            Margin = new Insets(0, 12, 0, 0),
        };
        var title = new Label(failure) { Role = TextRole.Title, TextAlignment = Align.Center };
        var hint = new Label("Your parcel is safe. Please try again in a moment.")
        {
            Foreground = Brush.Muted,
            TextAlignment = Align.Center,
            Grow = 1,
        };
        var cancel = new Button("Cancel", _visit.End) { Grow = 1 };
        var retry = new Button("Try again", TryAsync)
        {
            Kind = ButtonKind.Primary,
            Grow = 1,
            MinWidth = 112,
        };
        var buttons = new Row { cancel, retry };
        Content = new Column { icon, title, hint, buttons };
    }
}
