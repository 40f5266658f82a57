using Tft28.Ui;
using Tft28.Ui.Widgets;

namespace Hello;

internal sealed class CounterPage : Page
{
    public CounterPage()
    {
        var count = new Label
        {
            Number = 0,
            Role = TextRole.Huge,
            MinFontSize = 28,
            TextAlignment = Align.Center,
            Grow = 1,
        };
        var button = new Button("Count")
        {
            Kind = ButtonKind.Primary,
            Height = 72,
            Margin = new Insets(16, 0),
        };
        var hint = new Label("Hello from Tft28.Ui")
        {
            Role = TextRole.Caption,
            TextAlignment = Align.Center,
            Grow = 1,
        };
        button.Clicked += (_, _) =>
        {
            count.Number++;
            Console.WriteLine($"count {count.Number}");
        };
        Content = new Column { count, button, hint };
    }
}
