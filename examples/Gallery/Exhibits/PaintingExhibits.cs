using System.Numerics;
using SkiaSharp;

namespace Gallery;

/// <summary>Effects, brushes, the painter and pictures.</summary>
internal static class PaintingExhibits
{
    public static Exhibit[] All =>
        [
            new("Effects", Effects),
            new("Gradients", Gradients),
            new("Shadow and border", ShadowAndBorder),
            new("Painter", () => new Compass { Heading = 65, HorizontalAlignment = Align.Start }),
            new("Image", () => Photo(Sunset())),
            new("Live image", ThermalCamera),
            new("QrCode", Link),
        ];

    private static Stack Effects() =>
        new()
        {
            new Card
            {
                Opacity = 0.7,
                Children =
                {
                    new Label("Channel 2"),
                    new Label("12.00 V") { Role = TextRole.Title },
                    new Button("Output"),
                },
            },
            new Label("STANDBY")
            {
                Angle = -12,
                Scale = 1.25,
                Foreground = Brush.Warning,
                HorizontalAlignment = Align.End,
                VerticalAlignment = Align.Start,
                Margin = 24,
            },
        };

    private static Card Gradients() =>
        new()
        {
            Background = Brush.Linear(Brush.Control, Brush.Surface),
            Children =
            {
                new Label("Charging")
                {
                    Role = TextRole.Title,
                    Foreground = Brush.Linear(Brush.Success, Brush.Accent, degrees: 90),
                },
                new Stack { Height = 64, Background = Brush.Radial(Brush.Accent, Brush.None) },
            },
        };

    private static Card ShadowAndBorder() =>
        new()
        {
            Margin = 8,
            Shadow = new DropShadow(blur: 8, offset: new(0, 4)),
            Border = Brush.Warning,
            Children = { new Label("The filter is due") },
        };

    private static Image Photo(byte[] file) => new Image { Height = 120, Fit = ImageFit.Cover }.Load(file);

    private static Image ThermalCamera()
    {
        var view = new Image
        {
            Fit = ImageFit.Contain,
            Width = 128,
            HorizontalAlignment = Align.Center,
        };
        var frame = new byte[32 * 24];
        var tick = 0;
        view.Every(TimeSpan.FromMilliseconds(125), Capture);
        Capture();
        return view;

        void Capture()
        {
            var hotSpot = new Point(8 + Math.Abs((tick % 32) - 16), 10);
            tick++;
            for (var i = 0; i < frame.Length; i++)
            {
                var offset = new Point(i % 32, i / 32) - hotSpot;
                var squaredDistance = (offset.X * offset.X) + (offset.Y * offset.Y);
                frame[i] = (byte)(32 + (223 * 24 / (24 + squaredDistance)));
            }

            view.PushFrame(frame, new Size(32, 24), PixelLayout.Gray8);
        }
    }

    private static QrCode Link() => new("https://example.com/manual") { Height = 140 };

    /// <summary>Stands in for a photo's file.</summary>
    private static byte[] Sunset()
    {
        using var picture = new SKBitmap(320, 200);
        picture.Pixels = [.. Enumerable.Range(0, 320 * 200).Select(i => (SKColor)ColorAt(new Point(i % 320, i / 320)))];
        using var file = picture.Encode(SKEncodedImageFormat.Png, 100);
        return file.ToArray();

        static Color ColorAt(Point at)
        {
            var sky = Color.FromRgb(0x203878).Mix(Color.FromRgb(0xFF9050), at.Y / 150.0);
            var withSun = sky.Mix(Color.FromRgb(0xFFF0C0), 24 - at.DistanceTo(new(210, 116)));
            var belowRidge = at.Y - 118 - (Math.Abs(((at.X + 30) % 200) - 100) * 0.4);
            return withSun.Mix(Color.FromRgb(0x182030), belowRidge);
        }
    }

    private sealed class Compass : Widget
    {
        public float Heading
        {
            get;
            set => Set(ref field, value, Affects.Paint);
        }

        protected override Size Measure(Constraints limits) => new(Theme.Px(96), Theme.Px(96));

        protected override void Paint(Painter painter)
        {
            var middle = new Vector2(Bounds.Width, Bounds.Height) / 2;
            var radius = Theme.Px(44);
            var thickness = Theme.Px(8);
            painter.DrawArc(middle, radius, thickness, startDegrees: 0, sweepDegrees: 360, Brush.Control);
            painter.DrawArc(middle, radius, thickness, startDegrees: 0, Heading, Brush.Accent, roundEnds: true);

            var (sin, cos) = float.SinCosPi(Heading / 180);
            var needle = Theme.Px(32) * new Vector2(sin, -cos);
            painter.DrawLine(middle, middle + needle, Theme.Px(3), Brush.Text);
            painter.FillCircle(middle, Theme.Px(5), Brush.Text);
        }
    }
}
