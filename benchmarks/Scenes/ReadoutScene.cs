using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>One large number whose last digit changes in every frame.</summary>
internal sealed class ReadoutScene : Scene
{
    private readonly Label _value = new()
    {
        Role = TextRole.Display,
        Format = "F2",
        Position = new(16, 124),
        Width = 208,
        Height = 60,
        TextAlignment = Align.End,
    };

    public ReadoutScene()
    {
        Content = new Stack
        {
            new Label("Voltage") { Role = TextRole.Caption, Position = new(16, 100) },
            _value,
        };
        Apply(-1);
    }

    public override void Apply(int n) => _value.Number = 100 + (0.01 * n);
}
