using Tft28.Ui.Widgets;

namespace Tft28.Ui.Cli;

/// <summary>The test card, and its report of gestures.</summary>
internal sealed class TestCardPage : Page
{
    private const int CornerSize = 16;

    private readonly Label _lastGesture = new("Tap, hold or swipe")
    {
        Role = TextRole.Caption,
        TextAlignment = Align.Center,
    };
    private readonly Label _title;
    private readonly ColorBars _bars = new() { Grow = 3 };
    private readonly Column _column;
    private readonly TextWriter _output;

    public TestCardPage(string moduleName, TextWriter output)
    {
        _output = output;
        var mark = new FingerMark();
        Padding = 0;
        Direction = FlowDirection.LeftToRight;
        _title = new Label(moduleName) { Role = TextRole.Title, TextAlignment = Align.Center };
        _column = new Column
        {
            // On a black ground the black bar would not show.
            Background = Brush.Surface,
            Padding = new Insets(CornerSize, CornerSize + 8),
            Children =
            {
                _title,
                _bars,
                new GreyRamp { Grow = 1 },
                _lastGesture,
            },
        };
        Content = new Stack
        {
            _column,
            Corner(0xFF0000, Align.Start, Align.Start),
            Corner(0x00FF00, Align.End, Align.Start),
            Corner(0x0000FF, Align.Start, Align.End),
            Corner(0xFFFFFF, Align.End, Align.End),
            mark,
        };

        TouchDown += (_, touch) => mark.Show(touch.Finger, touch.Position);
        TouchMove += (_, touch) => mark.Show(touch.Finger, touch.Position);
        TouchEnd += (_, touch) => mark.Show(touch.Finger, null);

        var tap = new TapGesture();
        var longPress = new LongPressGesture();
        var swipe = new SwipeGesture();
        tap.Tapped += (_, e) => Report($"tap {e.Position.X} {e.Position.Y}");
        longPress.LongPressed += (_, e) => Report($"long-press {e.Position.X} {e.Position.Y}");
        swipe.Swiped += (_, e) => Report($"swipe {e.Direction.ToString().ToLowerInvariant()}");
        Gestures.Add(tap);
        Gestures.Add(longPress);
        Gestures.Add(swipe);
    }

    /// <summary>On the smaller sibling panels the type shrinks, and the margins go.</summary>
    protected override void OnAttached()
    {
        var size = Screen!.Size;
        if (Math.Min(size.Width, size.Height) < 200)
        {
            var type = new TextStyle(size.Width < 100 ? 9 : 12);
            _title.Style = type;
            _lastGesture.Style = type;
            _column.Gap = 2;
            _column.Padding = size.Width > size.Height ? new Insets(CornerSize + 2, 2) : new Insets(0, CornerSize + 2);
            foreach (var initial in _bars.Descendants().OfType<Label>())
            {
                initial.Style = type;
            }
        }
    }

    private static Stack Corner(uint rgb, Align horizontal, Align vertical) =>
        new()
        {
            Background = Color.FromRgb(rgb),
            Width = CornerSize,
            Height = CornerSize,
            HorizontalAlignment = horizontal,
            VerticalAlignment = vertical,
        };

    private void Report(string gesture)
    {
        _output.WriteLine(gesture);
        _lastGesture.Text = gesture;
    }
}
