using System.Globalization;
using SkiaSharp;

namespace Tft28.Ui.Benchmarks;

/// <summary>The scenes as they are drawn with no framework: all of each frame, straight onto a Skia canvas.</summary>
internal sealed class HandDrawnScenes(SKCanvas canvas) : IDisposable
{
    private static readonly Theme Colors = ReferenceTheme.Value;

    private readonly SKPaint _paint = new() { IsAntialias = true };
    private readonly SKFont _font = new(
        SKTypeface.FromStream(typeof(Screen).Assembly.GetManifestResourceStream("Inter-Regular.otf"))
    );

    public void Draw(string scene, int n)
    {
        canvas.Clear(Colors.Background);
        Action<int> draw = scene switch
        {
            "readout" => Readout,
            "dashboard" => Dashboard,
            "gauge" => Gauge,
            "trend" => Trend,
            "list" => List,
            "keypad" => Keypad,
            "slide" => Slide,
            _ => _ => Dashboard(0),
        };
        draw(n);
    }

    public void Dispose()
    {
        _paint.Dispose();
        _font.Dispose();
    }

    private static float Sine(double swing, double turns) => (float)(50 + (swing * Math.Sin(Math.Tau * turns)));

    private static string Number(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);

    private static SKPoint OnDial(float value, float radius) =>
        new(
            120 + (radius * MathF.Cos(float.DegreesToRadians(135 + (2.7f * value)))),
            160 + (radius * MathF.Sin(float.DegreesToRadians(135 + (2.7f * value))))
        );

    private void Readout(int n)
    {
        Text("Voltage", 16, 114, 14, Colors.Muted);
        Text(Number(100 + (0.01 * n), "F2"), 224, 171, 48, Colors.Text, SKTextAlign.Right);
    }

    private void Dashboard(int n)
    {
        TitleBar("Overview");
        for (var k = 0; k < 6; k++)
        {
            var x = 8 + (k % 2 * 116);
            var y = 36 + (k / 2 * 96);
            var value = Sine(45, (n / 240.0) + (k / 6.0));
            Box(x, y, 108, 88, 8, Colors.Surface);
            Text($"Channel {k}", x + 8, y + 20, 12, Colors.Muted);
            Text(Number(value, "F1"), x + 8, y + 53, 28, Colors.Text);
            Box(x + 8, y + 70, 92, 8, 4, Colors.Background);
            Box(x + 8, y + 70, MathF.Round(0.92f * value), 8, 4, Colors.Accent);
        }
    }

    private void Gauge(int n)
    {
        var value = Sine(45, n / 240.0);
        var ring = new SKRect(25, 65, 215, 255);
        canvas.DrawArc(ring, 135, 270, false, Pen(Colors.Control, 10));
        canvas.DrawArc(ring, 135, 2.7f * value, false, Pen(Colors.Accent, 10));
        for (var tick = 0; tick <= 100; tick += 2)
        {
            var isMajor = tick % 20 == 0;
            canvas.DrawLine(OnDial(tick, 87), OnDial(tick, isMajor ? 77 : 82), Pen(Colors.Muted, isMajor ? 2 : 1));
            if (isMajor)
            {
                var place = OnDial(tick, 65);
                Text(Number(tick, "F0"), place.X, place.Y + 4, 12, Colors.Muted, SKTextAlign.Center);
            }
        }

        canvas.DrawLine(new(120, 160), OnDial(value, 80), Pen(Colors.Text, 3));
        Text(Number(value, "F1"), 120, 235, 28, Colors.Text, SKTextAlign.Center);
    }

    private void Trend(int n)
    {
        Box(10, 80, 220, 160, 8, Colors.Surface);
        for (var line = 1; line < 4; line++)
        {
            Box(10 + (55 * line), 80, 1, 160, 0, Colors.Control);
            Box(10, 80 + (40 * line), 220, 1, 0, Colors.Control);
        }

        foreach (var (swing, period, color) in new[] { (35, 90.0, Colors.Accent), (20, 37.0, Colors.Warning) })
        {
            canvas.DrawPoints(
                SKPointMode.Polygon,
                [
                    .. Enumerable
                        .Range(0, 111)
                        .Select(i => new SKPoint(10 + (2 * i), 240 - (1.6f * Sine(swing, (n + i - 110) / period)))),
                ],
                Pen(color, 2)
            );
        }
    }

    private void List(int n)
    {
        var offset = (int)Scene.Bounce(n, ListScene.Step, ListScene.Range);
        for (var i = offset / ListScene.RowHeight; ; i++)
        {
            var y = 32 + (i * ListScene.RowHeight) - offset;
            if (y >= 320)
            {
                break;
            }

            Text($"Item {i}", 12, y + 25, 16, Colors.Text);
            Text(Number(i * 7, "F0"), 228, y + 25, 14, Colors.Muted, SKTextAlign.Right);
            Box(0, y + 39, 240, 1, 0, Colors.Control);
        }

        TitleBar("Items");
    }

    private void Keypad(int n)
    {
        var (key, isDown, entry) = n < 0 ? (0, false, "") : KeypadScene.StateAt(n);
        Box(8, 8, 224, 48, 8, Colors.Surface);
        Text(entry, 16, 42, 28, Colors.Text);
        for (var k = 0; k < KeypadScene.Faces.Length; k++)
        {
            var x = 8 + (k % 3 * 77);
            var y = 64 + (k / 3 * 64);
            Box(x, y, 69, 56, 8, k == key && isDown ? Colors.Accent : Colors.Surface);
            Text(KeypadScene.Faces[k..(k + 1)], x + 34, y + 38, 28, Colors.Text, SKTextAlign.Center);
        }
    }

    private void Slide(int n)
    {
        canvas.Save();
        canvas.Translate(-Scene.Bounce(n, SlideScene.Step, 240), 0);
        Dashboard(0);
        canvas.Translate(240, 0);
        Keypad(-1);
        canvas.Restore();
    }

    private void TitleBar(string title)
    {
        Box(0, 0, 240, 32, 0, Colors.Surface);
        Text(title, 8, 22, 16, Colors.Text);
    }

    private void Box(float x, float y, float width, float height, float radius, Color color) =>
        canvas.DrawRoundRect(x, y, width, height, radius, radius, Pen(color, 0));

    private void Text(
        string text,
        float x,
        float baseline,
        float size,
        Color color,
        SKTextAlign align = SKTextAlign.Left
    )
    {
        _font.Size = size;
        canvas.DrawText(text, x, baseline, align, _font, Pen(color, 0));
    }

    private SKPaint Pen(Color color, float stroke)
    {
        _paint.Color = color;
        _paint.IsStroke = stroke > 0;
        _paint.StrokeWidth = stroke;
        return _paint;
    }
}
