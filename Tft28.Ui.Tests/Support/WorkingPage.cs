namespace Tft28.Ui.Tests;

/// <summary>The ways in which programs begin async work on a page.</summary>
public enum WorkStyle
{
    RunAndReport,
    AsyncVoid,
    Discarded,
    Timer,
    InvokeAsync,
}

/// <summary>A page that begins its work as it opens.</summary>
internal abstract class WorkingPage(WorkStyle style) : Page
{
    protected abstract Task WorkAsync(Screen screen);

    protected override void OnAttached()
    {
        var screen = Screen;
        switch (style)
        {
            case WorkStyle.RunAndReport:
                RunAndReport(() => WorkAsync(screen));
                break;
            case WorkStyle.AsyncVoid:
                Handle();
                break;
            case WorkStyle.Discarded:
                _ = WorkAsync(screen);
                break;
            case WorkStyle.Timer:
                After(TimeSpan.Zero, Handle);
                break;
            case WorkStyle.InvokeAsync:
                _ = screen.InvokeAsync(() => WorkAsync(screen));
                break;
        }

        async void Handle() => await WorkAsync(screen);
    }
}
