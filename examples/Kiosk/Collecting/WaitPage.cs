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

    public WaitPage(Step step, string message, Func<CancellationToken, Task> call, Visit visit, LogBook log)
    {
        _message = message;
        _call = call;
        _visit = visit;
        _log = log;
        Header = step.Marks(progress: 1);
        Padding = 10;
        Transition = Tft28.Ui.Transition.None;
    }

    protected override void OnAttached() => RunAndReport(TryAsync);

    /// <summary>The cabinet, and its line to the other end of the call.</summary>
    private static Row CreateLink(IconShape end, bool isWorking) =>
        new()
        {
            Justify = Align.Center,
            Children =
            {
                new Icon(Brand.Logo) { Size = 48, Foreground = isWorking ? Brush.Accent : Brush.Muted },
                new FlowLine { Width = 88, Flow = isWorking ? 1 : 0 },
                new Icon(end) { Size = 48, Foreground = isWorking ? Brush.Text : Brush.Danger },
            },
        };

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
            ReportFailure(Icons.Error, "Out of order");
        }
    }

    private void ShowWaiting()
    {
        var message = new Label(_message) { Role = TextRole.Title, TextAlignment = Align.Center };
        Content = new Column
        {
            Justify = Align.Center,
            Gap = 16,
            Children = { CreateLink(Icons.Cloud, isWorking: true), message },
        };
    }

    private void ReportFailure(IconShape shape, string failure)
    {
        _log.Add(Severity.Warning, failure);
        var title = new Label(failure) { Role = TextRole.Title, TextAlignment = Align.Center };
        var hint = new Label("Your parcel is safe. Please try again in a moment.")
        {
            Foreground = Brush.Muted,
            TextAlignment = Align.Center,
            Margin = new Insets(12, 0),
        };
        var report = new Column
        {
            Grow = 1,
            Justify = Align.Center,
            Children = { CreateLink(shape, isWorking: false), title, hint },
        };
        var cancel = new Button("Cancel", _visit.End) { Grow = 1 };
        var retry = new Button("Try again", TryAsync)
        {
            Kind = ButtonKind.Primary,
            Grow = 1,
            MinWidth = 112,
        };
        var buttons = new Row { Height = 48, Children = { cancel, retry } };
        Content = new Column { report, buttons };
    }
}
