namespace Tft28.Ui;

/// <summary>
/// Names a widget by its place. As a member of <see cref="Widget"/>, it would hide <see cref="System.IO.Path"/> in
/// every page.
/// </summary>
public static class WidgetPath
{
    extension(Widget widget)
    {
        /// <summary>
        /// The widget and its ancestors from the top down, such as <c>MainPage &gt; Column &gt; Button "Start"</c>.
        /// </summary>
        public string Path => widget.Parent is { } parent ? $"{parent.Path} > {widget}" : widget.ToString();
    }
}
