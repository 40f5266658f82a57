using System.Numerics;
using SkiaSharp;
using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class PaintingKinds
{
    public static RandomKind[] RandomKinds =>
        [
            Of<Widget>(null, (widget, dice) =>
                [
                    () => widget.Translation = dice.Coin() ? default : new(dice.Next(-30, 30), dice.Next(-30, 30)),
                    () =>
                        dice.Pick<Action>([
                            () => widget.Opacity = dice.Pick([1, 1, 0, dice.Share(), dice.Share()]),
                            () => widget.Angle = dice.Pick([0, 0, 90, dice.Share() * 720, dice.Share() * -20]),
                            () => widget.Scale = dice.Pick([1, 1, 2, dice.Share(), 0.5 + (dice.Share() * 2)]),
                            () => widget.Pivot = new((float)dice.Share(), dice.Next(2)),
                        ])(),
                ]
            ),
            Of<Panel>(null, (panel, dice) => [
                    () => panel.Background = Gradient(dice),
                    () =>
                        panel.Shadow = dice.Coin()
                            ? null
                            : new(dice.Next(12), new(dice.Next(-8, 9), dice.Next(-8, 9)), dice.Color()),
                    () =>
                    {
                        panel.Border = dice.Pick<Brush?>([null, dice.Brush(), Gradient(dice)]);
                        panel.BorderWidth = dice.Next(6);
                    },
                ]),
            Of(
                _ => new Needle(),
                (needle, dice) => [() => needle.Turn = dice.Next(360), () => needle.Overhang = dice.Next(20)]
            ),
            Of(
                _ => new Dial(),
                (dial, dice) =>
                    [
                        () => dial.Sweep = dice.Next(-400, 400),
                        () => dial.Brush = dice.Coin() ? dice.Brush() : Gradient(dice),
                    ]
            ),
            Of(dice => new Label(dice.Text()) { Foreground = Gradient(dice) }),
            Of(
                dice => new Image(Noise(dice)),
                (image, dice) =>
                    [
                        () => image.Source = dice.Next(4) == 0 ? null : Noise(dice),
                        () => image.Fit = dice.Any<ImageFit>(),
                        () => image.Source = new Ovals(new(dice.Next(1, 90), dice.Next(1, 90))),
                        () => image.Foreground = dice.Brush(),
                        () => image.Load([1, 2, 3]),
                        () => image.Load(Gif(dice, frames: 1)),
                        () => image.Load(Gif(dice, frames: dice.Next(2, 6))),
                        () => image.PushFrame(Bytes(dice, 30 * 20), new(dice.Pick([30, 10]), 20), PixelLayout.Gray8),
                    ]
            ),
            Of(dice => new QrCode(dice.Text()), (code, dice) => [() => code.Text = dice.Text()]),
        ];

    private static Brush Gradient(Dice dice) =>
        dice.Coin()
            ? Brush.Linear(dice.Brush(), dice.Brush(), dice.Next(360))
            : Brush.Radial(dice.Brush(), dice.Brush());

    private static byte[] Bytes(Dice dice, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => (byte)dice.Next(256))];

    private static byte[] Gif(Dice dice, int frames)
    {
        var size = new Size(dice.Next(1, 70), dice.Next(1, 70));
        return GifFile.Of(size, dice.Pick<int?>([null, 0]), [.. Enumerable.Range(0, frames).Select(_ => Frame())]);

        GifFrame Frame()
        {
            var at = new Point(dice.Next(size.Width), dice.Next(size.Height));
            var area = new Rect(at.X, at.Y, 1 + dice.Next(size.Width - at.X), 1 + dice.Next(size.Height - at.Y));
            return new(area, dice.Pick(["R", "GB.", "W..R"]), dice.Pick([20, 50]), dice.Any<GifDisposal>());
        }
    }

    private static Bitmap Noise(Dice dice)
    {
        var bitmap = new Bitmap(new(dice.Next(1, 90), dice.Next(1, 90)));
        bitmap.CopyFrom(Bytes(dice, bitmap.Size.Width * bitmap.Size.Height * 4), dice.Any<PixelLayout>());
        return bitmap;
    }

    private sealed class Ovals(Size size) : Drawing(size)
    {
        protected override void Draw(SKCanvas canvas, Color foreground)
        {
            using var paint = new SKPaint
            {
                Color = foreground,
                IsAntialias = true,
                IsStroke = true,
                StrokeWidth = 3,
            };
            canvas.DrawOval(SKRect.Create(Size.Width, Size.Height), paint);
            canvas.DrawCircle(0, 0, Size.Height, paint);
        }
    }

    /// <summary>
    /// Damages no more than the stretch that its arc has grown or shrunk by, and paints over its child.
    /// </summary>
    private sealed class Dial : Widget
    {
        private static readonly Vector2 Middle = new(30.25f, 30);

        public Dial() => ChildWidgets.Add(new Box(Green) { Margin = 20 });

        public Brush Brush
        {
            get;
            set => Set(ref field, value, Affects.Paint);
        } = Brush.Accent;

        public int Sweep
        {
            get;
            set
            {
                Invalidate(
                    Painter.ArcBounds(
                        Middle,
                        24,
                        9,
                        200 + Math.Clamp(field, -360, 360),
                        Math.Clamp(value, -360, 360) - Math.Clamp(field, -360, 360)
                    )
                );
                field = value;
            }
        }

        protected override void Paint(Painter painter) => painter.DrawArc(Middle, 24, 9, 200, Sweep, Brush);

        protected override void PaintOver(Painter painter)
        {
            painter.DrawLine(Middle, new(5, 12.5f), 2.5f, Brush);
            painter.FillCircle(Middle, 4.5f, Brush);
            painter.DrawIcon(Icons.Check, new(30, 30, 20, 20), Brush);
        }
    }

    /// <summary>Draws on Skia's own canvas, anti-aliased and past its box.</summary>
    private sealed class Needle : Widget
    {
        public int Turn
        {
            get;
            set => Set(ref field, value, Affects.Paint);
        }

        public int Overhang
        {
            get;
            set => Set(ref field, value, Affects.Paint);
        }

        protected override Rect PaintBounds => LocalBounds.Inflate(Overhang);

        protected override Size Measure(Constraints limits) => new(50, 50);

        protected override void Paint(Painter painter)
        {
            using var pen = new SKPaint
            {
                IsAntialias = true,
                IsStroke = true,
                StrokeWidth = 3,
                Color = Theme.Warning with { A = 200 },
            };
            painter.Canvas.DrawCircle(25, 25, 27.3f, pen);
            painter.Canvas.RotateDegrees(Turn, 25, 25);
            painter.Canvas.DrawLine(25, 25, 80, 25, pen);
        }
    }
}
