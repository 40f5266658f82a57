namespace Tft28.Ui.Tests.Core;

/// <summary>Seeded choices for the random screen.</summary>
internal sealed class Dice(Random random, Func<Widget> child)
{
    private static readonly string[] Texts =
    [
        "",
        "1",
        "Jfj",
        "ÅÉgy",
        "12.5 µΩ",
        "two\nlines",
        "A text that is too long for the screen",
        "e\u0301ф😀",
    ];

    public int Next(int below) => random.Next(below);

    public int Next(int from, int below) => random.Next(from, below);

    public double Share() => random.NextDouble();

    public bool Coin() => Next(2) == 0;

    public T Pick<T>(IReadOnlyList<T> choices) => choices[Next(choices.Count)];

    public T Any<T>()
        where T : struct, Enum => Pick(Enum.GetValues<T>());

    public string Text() => Pick(Texts);

    public IconShape Icon() => Pick([Icons.Back, Icons.Check, Icons.Settings, Icons.Warning]);

    public Color Color() => Ui.Color.FromRgb((uint)random.Next()) with { A = (byte)(Coin() ? 255 : Next(256)) };

    public Brush Brush() => Pick<Brush>([Ui.Brush.None, Ui.Brush.Accent, Ui.Brush.Surface, Color(), Color()]);

    public int? Length() => Next(3) == 0 ? null : Next(160);

    /// <summary>A new random widget, for a container's content.</summary>
    public Widget Child() => child();
}
