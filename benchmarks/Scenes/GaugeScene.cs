using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>A dial whose needle, arc and number follow a sine.</summary>
internal sealed class GaugeScene : Scene
{
    private readonly Gauge _gauge = new()
    {
        Width = 200,
        Height = 200,
        Decimals = 1,
        Track = Brush.Control,
        UpdateInterval = TimeSpan.Zero,
    };

    public GaugeScene(bool isLandscape)
    {
        _gauge.Position = isLandscape ? new(60, 20) : new(20, 60);
        Content = new Stack { _gauge };
        Apply(-1);
    }

    public override void Apply(int n) => _gauge.Value = 50 + (45 * Math.Sin(Math.Tau * n / 240));
}
