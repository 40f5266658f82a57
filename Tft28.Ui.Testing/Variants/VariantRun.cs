namespace Tft28.Ui.Testing;

/// <summary>
/// What one call of <see cref="UiHarness.Across(Action{ScreenVariant}, ScreenVariants?)"/> gathers: the failures, and
/// the pictures of its snapshots.
/// </summary>
internal sealed class VariantRun(List<ScreenVariant[]> rows)
{
    private readonly Dictionary<string, ContactSheet> _sheets = [];
    private readonly List<(ScreenVariant? Variant, Exception Error)> _failures = [];

    public ScreenVariant Current { get; private set; } = rows[0][0];

    /// <summary>
    /// Runs a check for each variant. Any exception is a failure, since every test framework has its own.
    /// </summary>
    public void ForEach(Action<ScreenVariant> check)
    {
        foreach (var variant in rows.SelectMany(row => row))
        {
            try
            {
                check(Current = variant);
            }
            catch (Exception error)
            {
                _failures.Add((variant, error));
            }
        }
    }

    public void AddPicture(string name, SnapshotFile file, Snapshot picture, List<MaskedArea> masks)
    {
        _sheets.TryAdd(name, new(file, rows));
        if (!_sheets[name].TryAdd(Current, picture, masks))
        {
            throw new UiTestException($"The snapshot \"{name}\" is taken twice in one check. Give each its own name.");
        }
    }

    /// <exception cref="UiTestException">A check failed, or a sheet differs.</exception>
    public void Finish()
    {
        // A sheet with a gap where a check broke off must never be accepted.
        foreach (
            var sheet in _sheets
                .Values.Where(sheet => _failures.TrueForAll(failure => sheet.Has(failure.Variant!)))
                .ToList()
        )
        {
            if (sheet.Match() is var (error, variants))
            {
                _failures.AddRange(variants.DefaultIfEmpty().Select(variant => (variant, (Exception)error)));
            }
        }

        if (_failures.Count > 0)
        {
            var total = rows.Sum(row => row.Length);
            var failed = _failures.Exists(failure => failure.Variant is null)
                ? total
                : _failures.DistinctBy(failure => failure.Variant).Count();
            var reports = _failures
                .GroupBy(failure => failure.Error.Message, failure => $"[{failure.Variant?.Name ?? "all"}]")
                .Select(alike => $"{string.Join(' ', alike)}\n  {alike.Key.ReplaceLineEndings("\n  ")}");
            throw new UiTestException(
                $"{failed} of {total} variants failed.\n{string.Join('\n', reports)}",
                _failures[0].Error
            );
        }
    }
}
