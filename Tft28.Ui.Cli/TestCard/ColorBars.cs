using Tft28.Ui.Widgets;

namespace Tft28.Ui.Cli;

/// <summary>
/// The eight pure colours, each with its initial, so that a swapped or inverted one gives itself away.
/// </summary>
internal sealed class ColorBars : Row
{
    public ColorBars()
    {
        Gap = 0;
        foreach (
            var (initial, rgb) in new (string, uint)[]
            {
                ("W", 0xFFFFFF),
                ("Y", 0xFFFF00),
                ("C", 0x00FFFF),
                ("G", 0x00FF00),
                ("M", 0xFF00FF),
                ("R", 0xFF0000),
                ("B", 0x0000FF),
                ("K", 0),
            }
        )
        {
            var label = new Label(initial)
            {
                Role = TextRole.Control,
                Foreground = rgb <= 0xFF ? Color.White : Color.Black,
                TextAlignment = Align.Center,
                VerticalAlignment = Align.End,
                Margin = new Insets(0, 4),
            };
            Add(
                new Stack
                {
                    Background = Color.FromRgb(rgb),
                    Grow = 1,
                    Children = { label },
                }
            );
        }
    }
}
