using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>
/// Two sines of 111 points that scroll left by two pixels a frame. In landscape they are a strip chart that fills the
/// screen.
/// </summary>
internal sealed class TrendScene : Scene
{
    private static readonly TimeSpan SampleTime = TimeSpan.FromSeconds(1.0 / 60);

    /// <summary>
    /// The feeds have a clock of their own, so that each frame is one sample however fast the scene is played.
    /// </summary>
    private readonly FakeTimeProvider _time = new();
    private readonly Feed _a;
    private readonly Feed _b;

    public TrendScene(bool isLandscape)
    {
        var box = isLandscape ? new Rect(0, 0, 320, 240) : new Rect(10, 80, 220, 160);
        var intervals = box.Width / 2;
        _a = new Feed(_time);
        _b = new Feed(_time);
        for (var n = -intervals - 1; n < 0; n++)
        {
            Apply(n);
        }

        Content = new Stack
        {
            new TrendChart
            {
                Position = box.Origin,
                Width = box.Width,
                Height = box.Height,
                Span = SampleTime * intervals,
                Axis = new(0, 100),
                ShowsAxes = false,
                ShowsLegend = false,
                Series = [new("a", _a) { IsFilled = false }, new("b", _b) { Brush = Brush.Warning }],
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
