using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>
/// Twelve keys under a field. One key after another lights up for six frames, and its digit joins the field.
/// </summary>
internal sealed class KeypadScene : Scene
{
    public const string Faces = "123456789.0C";

    private const string Order = "1234567890";
    private const int FramesPerKey = 12;
    private const int MaxEntryLength = 8;

    /// <summary>
    /// The field's texts come round again after this many keys. They are made beforehand, as the frames must allocate
    /// nothing.
    /// </summary>
    private const int Cycle = 40;

    private static readonly string[] Entries = [.. Enumerable.Range(0, Cycle).Select(Entry)];

    private readonly Label _field = new() { Role = TextRole.Value, Grow = 1 };
    private readonly Card[] _keys = new Card[Faces.Length];

    public KeypadScene(bool isLandscape)
    {
        var columns = isLandscape ? 4 : 3;
        var key = isLandscape ? new Size(70, 50) : new Size(69, 56);
        var stack = new Stack
        {
            new Card
            {
                Position = new(8, 8),
                Width = isLandscape ? 304 : 224,
                Height = 48,
                Padding = new Insets(8, 0),
                Children = { _field },
            },
        };
        for (var k = 0; k < _keys.Length; k++)
        {
            var face = new Label(Faces[k..(k + 1)])
            {
                Role = TextRole.Value,
                TextAlignment = Align.Center,
                Grow = 1,
            };
            var place = new Point(8 + (k % columns * (key.Width + 8)), 64 + (k / columns * (key.Height + 8)));
            _keys[k] = new Card
            {
                Position = place,
                Width = key.Width,
                Height = key.Height,
                Children = { face },
            };
            stack.Add(_keys[k]);
        }

        Content = stack;
    }

    /// <summary>The key whose turn it is in a frame, whether it is down, and what the field shows.</summary>
    public static (int Key, bool IsDown, string Entry) StateAt(int n)
    {
        var press = n / FramesPerKey;
        var key = Faces.IndexOf(Order[press % Order.Length]);
        var isDown = n % FramesPerKey < FramesPerKey / 2;
        return (key, isDown, Entries[press % Cycle]);
    }

    public override void Apply(int n)
    {
        var (key, isDown, entry) = StateAt(n);
        _keys[key].Background = isDown ? Brush.Accent : Brush.Surface;
        _field.Text = entry;
    }

    private static string Entry(int press)
    {
        var firstPress = press / MaxEntryLength * MaxEntryLength;
        var presses = Enumerable.Range(firstPress, press - firstPress + 1);
        return string.Concat(presses.Select(i => Order[i % Order.Length]));
    }
}
