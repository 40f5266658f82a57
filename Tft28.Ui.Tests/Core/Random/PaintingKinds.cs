using SkiaSharp;
using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class PaintingKinds
{
    public static RandomKind[] RandomKinds =>
    [
        Of<Widget>(null, (widget, dice) => [() => widget.Translation = dice.Coin() ? default : new(dice.Next(-30, 30), dice.Next(-30, 30))]),
        Of(_ => new Needle(), (needle, dice) => [() => needle.Turn = dice.Next(360), () => needle.Overhang = dice.Next(20)]),
    ];

    /// <summary>Draws on Skia's own canvas, anti-aliased and past its box.</summary>
    private sealed class Needle : Widget
    {
        public int Turn { get; set => Set(ref field, value, Affects.Paint); }

        public int Overhang { get; set => Set(ref field, value, Affects.Paint); }

        protected override Rect PaintBounds => LocalBounds.Inflate(Overhang);

        protected override Size Measure(Constraints limits) => new(50, 50);

        protected override void Paint(Painter painter)
        {
            using var pen = new SKPaint { IsAntialias = true, IsStroke = true, StrokeWidth = 3, Color = Theme.Warning with { A = 200 } };
            painter.Canvas.DrawCircle(25, 25, 27.3f, pen);
            painter.Canvas.RotateDegrees(Turn, 25, 25);
            painter.Canvas.DrawLine(25, 25, 80, 25, pen);
        }
    }
}
