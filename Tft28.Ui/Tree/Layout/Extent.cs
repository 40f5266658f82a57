namespace Tft28.Ui;

/// <summary>What a widget's own settings say of its length and place along one axis.</summary>
internal readonly record struct Extent(int? Fixed, int? MinLength, int? MaxLength, Align Align)
{
    /// <summary>The lengths that are left of those that the parent allows.</summary>
    public (int Min, int Max) Narrow(int min, int max) =>
        (Limit(Fixed ?? (Align == Align.Stretch ? min : 0)), Limit(Fixed ?? max));

    public (int Offset, int Length) Fit(int room, int wanted) =>
        Align == Align.Stretch && Fixed is null ? (0, Limit(room)) : (Align.Offset(room, wanted), wanted);

    private int Limit(int length) => Math.Max(MinLength ?? 0, Math.Min(length, MaxLength ?? length));
}
