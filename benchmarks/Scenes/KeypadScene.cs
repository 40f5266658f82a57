using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>Twelve keys under a field. One key after another lights up for six frames, and its digit joins the field.</summary>
internal sealed class KeypadScene : Scene
{
    private const string Faces = "123456789.0C";
    private const string Order = "1234567890";
    private const int FramesPerKey = 12;
    private const int LongestEntry = 8;

    /// <summary>The field's texts come round again after this many keys. They are made beforehand, as the frames must allocate nothing.</summary>
    private const int Cycle = 40;

    private readonly string[] _entries = [.. Enumerable.Range(0, Cycle).Select(Entry)];
    private readonly Label _field = new() { Role = TextRole.Value, Grow = 1 };
    private readonly Card[] _keys = new Card[Faces.Length];

    public KeypadScene()
    {
        var stack = new Stack { new Card { Position = new(8, 8), Width = 224, Height = 48, Padding = new Insets(8, 0), Children = { _field } } };
        for (var k = 0; k < _keys.Length; k++)
        {
            var face = new Label(Faces[k..(k + 1)]) { Role = TextRole.Value, TextAlignment = Align.Center, Grow = 1 };
            stack.Add(_keys[k] = new Card { Position = new(8 + (k % 3 * 77), 64 + (k / 3 * 64)), Width = 69, Height = 56, Children = { face } });
        }

        Content = stack;
    }

    public override void Apply(int n)
    {
        var press = n / FramesPerKey;
        _keys[Faces.IndexOf(Order[press % Order.Length])].Background = n % FramesPerKey < FramesPerKey / 2 ? Brush.Accent : Brush.Surface;
        _field.Text = _entries[press % Cycle];
    }

    private static string Entry(int press) => string.Concat(Enumerable.Range(press / LongestEntry * LongestEntry, (press % LongestEntry) + 1).Select(i => Order[i % Order.Length]));
}
