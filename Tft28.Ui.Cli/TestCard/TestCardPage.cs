using Tft28.Ui.Widgets;

namespace Tft28.Ui.Cli;

/// <summary>The test card, and its report of gestures.</summary>
internal sealed class TestCardPage : Page
{
    private const int CornerSize = 16;

    private readonly Label _lastGesture = new("Tap, hold or swipe") { Role = TextRole.Caption, TextAlignment = Align.Center };
    private readonly TextWriter _output;

    public TestCardPage(string moduleName, TextWriter output)
    {
        _output = output;
        var mark = new FingerMark();
        Padding = 0;
        Content = new Stack
        {
            new Column
            {
                Padding = new Insets(CornerSize, CornerSize + 8),
                Children =
                {
                    new Label(moduleName) { Role = TextRole.Title, TextAlignment = Align.Center },
                    new ColorBars { Grow = 3 },
                    new GreyRamp { Grow = 1 },
                    _lastGesture,
                },
            },
            Corner(0xFF0000, Align.Start, Align.Start),
            Corner(0x00FF00, Align.End, Align.Start),
            Corner(0x0000FF, Align.Start, Align.End),
            Corner(0xFFFFFF, Align.End, Align.End),
            mark,
        };

        TouchDown += (_, touch) => mark.Show(touch.Finger, touch.Position);
        TouchMove += (_, touch) => mark.Show(touch.Finger, touch.Position);
        TouchEnd += (_, touch) => mark.Show(touch.Finger, null);

        var (tap, longPress, swipe) = (new TapGesture(), new LongPressGesture(), new SwipeGesture());
        tap.Tapped += (_, e) => Report($"tap {e.Position.X} {e.Position.Y}");
        longPress.LongPressed += (_, e) => Report($"long-press {e.Position.X} {e.Position.Y}");
        swipe.Swiped += (_, e) => Report($"swipe {e.Direction.ToString().ToLowerInvariant()}");
        Gestures.Add(tap);
        Gestures.Add(longPress);
        Gestures.Add(swipe);
    }

    private static Stack Corner(uint rgb, Align horizontal, Align vertical) => new()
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
