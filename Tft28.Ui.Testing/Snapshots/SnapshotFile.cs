namespace Tft28.Ui.Testing;

/// <summary>Compares a picture with the accepted one on disk.</summary>
internal sealed class SnapshotFile(string name, string testFile, HarnessOptions options)
{
    private readonly SnapshotLocation _location = new(name, "png", testFile, options);

    public void Match(Snapshot glass, params IReadOnlyList<MaskedArea> masks)
    {
        _location.Clear();
        var (expected, problem) = Load();
        var compared = expected is null ? glass : Hatching.IgnoreMasked(glass, masks, expected);
        if (compared.Equals(expected))
        {
            return;
        }

        var actual = Hatching.Cover(glass, masks);
        if (_location.IsUpdating)
        {
            actual.Save(_location.Accepted);
            return;
        }

        actual.Save(_location.Actual);

        if (expected is null)
        {
            throw _location.ReportFailure(problem!, ".", ReportPage.Pictures(null, actual, null, default));
        }

        var (difference, count, bounds) = compared.Difference(expected);
        difference.Save(_location.Diff);
        var mismatch =
            expected.Size == actual.Size
                ? $"differs in {count} pixels within {bounds}"
                : $"is {expected.Size}, but the screen is {actual.Size}";
        throw _location.ReportFailure(
            mismatch,
            $", marked in {_location.Diff}.",
            ReportPage.Pictures(expected, actual, difference, bounds)
        );
    }

    public (Snapshot? Picture, string? Problem) Load() => _location.Load(Snapshot.Load);
}
