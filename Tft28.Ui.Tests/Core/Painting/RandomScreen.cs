using System.Globalization;
using SkiaSharp;

namespace Tft28.Ui.Tests.Core;

/// <summary>Builds a random tree of every widget, and changes and touches it at random.</summary>
internal sealed class RandomScreen(Random random)
{
    private static readonly string[] Texts = ["", "1", "Jfj", "ÅÉgy", "12.5 µΩ", "two\nlines", "A text that is too long for the screen", "e\u0301ф😀"];

    private readonly List<Widget> _removed = [];
    private readonly bool[] _isDown = new bool[2];
    private Point _finger;

    public Widget Tree() => new Page { Content = Fill(new Stack(), depth: 0, count: 5) };

    public void Change(UiHarness ui)
    {
        var widgets = ui.Screen.Content.Descendants();
        var widget = Pick(widgets);
        switch (random.Next(100))
        {
            case < 45:
                Restyle(widget);
                break;
            case < 68 when widget.Parent is Panel:
                Reshape(widget);
                break;
            case < 76 when widgets.Count < 50:
                var panel = Pick(widgets.OfType<Panel>().ToList());
                var returning = _removed.Count > 0 && Coin() ? _removed[^1] : null;
                _removed.Remove(returning);
                panel.Children.Insert(random.Next(panel.Children.Count + 1), returning ?? Create(depth: 2));
                break;
            case < 82 when widget.Parent is Panel parent && widgets.Count > 10:
                parent.Children.Remove(widget);
                _removed.Add(widget);
                break;
            case 98:
                ui.Screen.Theme = Pick([Theme.Dark, Theme.Light]) with { Spacing = random.Next(10), CornerRadius = random.Next(30) };
                ui.Screen.Culture = Pick([CultureInfo.InvariantCulture, new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } }]);
                break;
            case 99:
                ui.Screen.Rotation = Pick(Enum.GetValues<Rotation>());
                break;
            default:
                Touch(ui.Module);
                break;
        }
    }

    private bool Coin() => random.Next(2) == 0;

    private T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    private Brush Paint() => Pick<Brush>(
        [Brush.None, Brush.Accent, Brush.Surface, Color.FromRgb((uint)random.Next()), Color.FromRgb((uint)random.Next()) with { A = (byte)random.Next(256) }]);

    private int? Length() => random.Next(3) == 0 ? null : random.Next(160);

    private Track[] Tracks() => [.. Enumerable.Range(0, random.Next(4)).Select(_ => Pick([Track.Auto, Track.Star(random.Next(1, 3)), random.Next(60)]))];

    private Panel Fill(Panel panel, int depth, int count)
    {
        Enumerable.Range(0, count).ToList().ForEach(_ => panel.Add(Create(depth + 1)));
        return panel;
    }

    private Widget Create(int depth)
    {
        Widget widget = random.Next(depth < 4 ? 15 : 7) switch
        {
            0 or 1 => new Label(Pick(Texts)),
            2 => new Button(Pick(Texts)),
            3 => new ProgressBar(),
            4 => new Slider(),
            5 => new Needle(),
            6 => new Box(Paint().ColorIn(Theme.Dark)),
            var kind => Fill(kind switch { 7 => new Row { AlignsBaselines = Coin() }, 8 => new Column(), 9 => new Card(), 10 => new Stack(), 11 => new Squares(), 12 => new Wrap(), 13 => new Grid { Columns = Tracks() }, _ => new Deck() }, depth, random.Next(4)),
        };
        (widget as Button)?.Clicked += (_, _) => Reshape(widget);
        Restyle(widget);
        Enumerable.Range(0, depth == 1 ? 6 : 2).ToList().ForEach(_ => Reshape(widget));
        return widget;
    }

    private void Reshape(Widget widget) => Pick<Action>(
    [
        () => widget.Width = Length(),
        () => widget.Height = Length(),
        () => widget.Margin = new(random.Next(-20, 40), random.Next(-20, 40), random.Next(-10, 10), random.Next(-10, 10)),
        () => widget.HorizontalAlignment = (Align)random.Next(4),
        () => widget.VerticalAlignment = (Align)random.Next(4),
        () => widget.Grow = random.Next(3),
        () => widget.IsVisible = random.Next(3) > 0,
        () => widget.IsEnabled = random.Next(3) > 0,
        () => widget.ClipsChildren = Coin(),
        () => (widget.MinWidth, widget.MaxHeight) = (Length() / 3, Length()),
        () => (widget.MaxWidth, widget.MinHeight) = (Length(), Length() / 3),
        () => widget.Position = Coin() ? null : new Point(random.Next(-10, 100), random.Next(-10, 100)),
        () => widget.Direction = (FlowDirection)random.Next(3),
        () => (widget.Parent as Grid)?.Place(widget, new(random.Next(3), random.Next(3), random.Next(1, 3), random.Next(1, 3))),
    ])();

    private void Restyle(Widget widget) => Pick<Action>(widget switch
    {
        Label label =>
        [
            () => label.Text = Pick(Texts), () => label.Number = random.Next(-999, 9999) / 10.0, () => label.Number += 0.1,
            () => label.Format = Pick(["F1", "F2", "0.0 V"]), () => label.Role = (TextRole)random.Next(6), () => label.Foreground = Coin() ? null : Paint(),
            () => label.Style = Coin() ? null : new TextStyle(random.Next(6, 60), (FontWeight)random.Next(2)), () => label.TextAlignment = (Align)random.Next(4),
        ],
        Button button =>
        [
            () => button.Text = Pick(Texts), () => button.Kind = (ButtonKind)random.Next(3), () => button.Style = Coin() ? null : new TextStyle(random.Next(6, 60)),
        ],
        RangeWidget range =>
        [
            () => range.Value = random.Next(-10, 110), () => range.Value += random.NextDouble(), () => range.Value = random.Next(8),
            () => range.Minimum = random.Next(-20, 20), () => range.Maximum = random.Next(80, 120), () => range.Fill = Paint(), () => range.Track = Paint(),
            () => (range as ProgressBar)?.Thickness = random.Next(30),
        ],
        Panel panel =>
        [
            () => panel.Background = Paint(), () => panel.Padding = Coin() ? null : random.Next(12), () => panel.CornerRadius = Length(),
            () => (panel as LinearPanel)?.Gap = random.Next(12), () => (panel as LinearPanel)?.Justify = (Align)random.Next(4),
            () => (panel as Deck)?.Turn += 1, () => (panel as Row)?.AlignsBaselines = Coin(), () => (panel as Wrap)?.Gap = random.Next(12),
            () => (panel as Wrap)?.Justify = (Align)random.Next(4), () => (panel as Grid)?.Columns = Tracks(), () => (panel as Grid)?.Rows = Tracks(),
            () => (panel as Grid)?.Gap = random.Next(12),
        ],
        Needle needle => [() => needle.Angle = random.Next(360), () => needle.Overhang = random.Next(20)],
        Box box => [() => box.Color = Paint().ColorIn(Theme.Dark), () => box.Wanted = new(random.Next(80), random.Next(80))],
        _ => throw new NotSupportedException($"{widget} takes no part in the random test."),
    })();

    private void Touch(EmulatedModule module)
    {
        var finger = module.TouchController == TouchController.Ft6336 && random.Next(6) == 0 ? 1 : 0;
        _finger = _isDown[finger]
            ? new(Math.Clamp(_finger.X + random.Next(-30, 31), 0, 239), Math.Clamp(_finger.Y + random.Next(-8, 9), 0, 319))
            : new(random.Next(240), random.Next(320));
        _isDown[finger] = !_isDown[finger] || Coin();
        (_isDown[finger] ? () => module.Touch(_finger, finger) : new Action(() => module.Lift(finger)))();
    }

    /// <summary>Draws on Skia's own canvas, anti-aliased and past its box.</summary>
    private sealed class Needle : Widget
    {
        public int Angle { get; set => Set(ref field, value, Affects.Paint); }

        public int Overhang { get; set => Set(ref field, value, Affects.Paint); }

        protected override Rect PaintBounds => LocalBounds.Inflate(Overhang);

        protected override Size Measure(Constraints limits) => new(50, 50);

        protected override void Paint(Painter painter)
        {
            using var pen = new SKPaint { IsAntialias = true, IsStroke = true, StrokeWidth = 3, Color = Theme.Warning with { A = 200 } };
            painter.Canvas.DrawCircle(25, 25, 27.3f, pen);
            painter.Canvas.RotateDegrees(Angle, 25, 25);
            painter.Canvas.DrawLine(25, 25, 80, 25, pen);
        }
    }

    /// <summary>Gives room to one child at a time, and measures only every other one.</summary>
    private sealed class Deck : Panel
    {
        public int Turn { get; set => Set(ref field, value, Affects.LayoutOnly); }

        protected override Size Measure(Constraints limits) =>
            Children.Count > 0 ? MeasureChild(Children[Turn / 2 % Children.Count], limits) : default;

        protected override void Arrange()
        {
            if (Children.Count > 0)
            {
                ArrangeChild(Children[Turn % Children.Count], LocalBounds);
            }
        }
    }

    /// <summary>Measures each child twice, and goes by the first size: the hard case for layout boundaries.</summary>
    private sealed class Squares : Panel
    {
        protected override Size Measure(Constraints limits)
        {
            var side = Children.Select(child => MeasureChild(child, new(0, 100, 0, 100)).Width).DefaultIfEmpty().Max();
            Children.ToList().ForEach(child => MeasureChild(child, Constraints.Exactly(new(side, side))));
            return new(side, side);
        }
    }
}
