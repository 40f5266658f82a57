using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>Six cards, each with a number and a bar that follow a sine. Frozen, it is the idle scene.</summary>
internal sealed class DashboardScene : Scene
{
    private readonly (Label Value, ProgressBar Bar)[] _channels = new (Label, ProgressBar)[6];
    private readonly bool _isFrozen;

    public DashboardScene(bool isLandscape, bool isFrozen)
    {
        _isFrozen = isFrozen;
        var stack = new Stack { TitleBar("Overview") };
        for (var k = 0; k < _channels.Length; k++)
        {
            var caption = new Label($"Channel {k}") { Style = new TextStyle(12), Foreground = Brush.Muted };
            var value = new Label { Role = TextRole.Value, Format = "F1" };
            var bar = new ProgressBar { Track = Brush.Background };
            _channels[k] = (value, bar);

            // The gaps put the caption, the value and the bar 8, 26 and 70 pixels below the card's top.
            caption.Height = 15;
            value.Height = 34;
            value.Margin = new Insets(0, 3, 0, 10);
            var columns = isLandscape ? 3 : 2;
            var width = isLandscape ? 96 : 108;
            stack.Add(
                new Card
                {
                    Position = new(8 + (k % columns * (width + 8)), 36 + (k / columns * 96)),
                    Width = width,
                    Height = 88,
                    Gap = 0,
                    Children = { caption, value, bar },
                }
            );
        }

        Content = stack;
        Apply(-1);
    }

    public override void Apply(int n)
    {
        var frame = _isFrozen ? 0 : n;
        for (var k = 0; k < _channels.Length; k++)
        {
            var turns = (frame / 240.0) + (k / 6.0);
            var value = 50 + (45 * Math.Sin(Math.Tau * turns));
            _channels[k].Value.Number = value;
            _channels[k].Bar.Value = value;
        }
    }
}
