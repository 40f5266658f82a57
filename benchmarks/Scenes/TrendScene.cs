using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>Two sines of 111 points that scroll left by two pixels a frame.</summary>
internal sealed class TrendScene : Scene
{
    private const int Intervals = 110;

    private static readonly TimeSpan SampleTime = TimeSpan.FromSeconds(1.0 / 60);

    /// <summary>The feeds have a clock of their own, so that each frame is one sample however fast the scene is played.</summary>
    private readonly FakeTimeProvider _time = new();
    private readonly Feed _a, _b;

    public TrendScene()
    {
        (_a, _b) = (new Feed(_time), new Feed(_time));
        for (var n = -Intervals - 1; n < 0; n++)
        {
            Apply(n);
        }

        Content = new Stack
        {
            new TrendChart
            {
                Position = new(10, 80),
                Width = 220,
                Height = 160,
                Span = SampleTime * Intervals,
                Axis = new(0, 100),
                ShowsAxes = false,
                ShowsLegend = false,
                Series = [new("a", _a), new("b", _b) { Brush = Brush.Warning }],
            },
        };
    }

    public override void Apply(int n)
    {
        _time.Advance(SampleTime);
        _a.Write(50 + (35 * Math.Sin(Math.Tau * n / 90)));
        _b.Write(50 + (20 * Math.Sin(Math.Tau * n / 37)));
    }
}
