namespace Tft28.Ui.Simulator;

/// <summary>Points a developer to the log when the application throws, since the glass names no cause.</summary>
internal sealed class ErrorsTool : ITool
{
    private readonly Viewer _viewer;

    public ErrorsTool(Viewer viewer)
    {
        _viewer = viewer;
        viewer.Context.Screen.Error += OnError;
    }

    public void Dispose() => _viewer.Context.Screen.Error -= OnError;

    private void OnError(object? sender, ScreenError error) =>
        _viewer.Send(
            "notice",
            $"{error.Exception.GetType().Name} in {error.WidgetPath ?? "the application"}. "
                + "The program's log has its message and stack."
        );
}
