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
            Current = variant;
            try
            {
                check(variant);
            }
            catch (Exception error)
            {
                _failures.Add((variant, error));
            }
        }
    }

    public void AddPicture(string name, SnapshotFile file, Snapshot picture, List<MaskedArea> masks)
    {
        if (!_sheets.TryGetValue(name, out var sheet))
        {
            sheet = new ContactSheet(file, rows);
            _sheets.Add(name, sheet);
        }

        if (sheet.Has(Current))
        {
            throw new UiTestException($"The snapshot \"{name}\" is taken twice in one check. Give each its own name.");
        }

        sheet.Add(Current, picture, masks);
    }

    /// <exception cref="UiTestException">A check failed, or a sheet differs.</exception>
    public void Finish()
    {
        MatchSheets();
        if (_failures.Count > 0)
        {
            throw new UiTestException(DescribeFailures(), _failures[0].Error);
        }
    }

    private void MatchSheets()
    {
        // A sheet with a gap where a check broke off must never be accepted.
        var complete = _sheets
            .Values.Where(sheet => _failures.TrueForAll(failure => sheet.Has(failure.Variant!)))
            .ToList();
        foreach (var sheet in complete)
        {
            var mismatch = sheet.Match();
            if (mismatch is not var (error, variants))
            {
                continue;
            }

            // A failure with no variant stands for all of them.
            foreach (var variant in variants.DefaultIfEmpty())
            {
                _failures.Add((variant, error));
            }
        }
    }

    private string DescribeFailures()
    {
        var total = rows.Sum(row => row.Length);
        var hasAllFailed = _failures.Exists(failure => failure.Variant is null);
        var failed = hasAllFailed ? total : _failures.DistinctBy(failure => failure.Variant).Count();
        var reports = _failures
            .GroupBy(failure => failure.Error.Message, failure => $"[{failure.Variant?.Name ?? "all"}]")
            .Select(alike => $"{string.Join(' ', alike)}\n  {alike.Key.ReplaceLineEndings("\n  ")}");
        return $"{failed} of {total} variants failed.\n{string.Join('\n', reports)}";
    }
}
