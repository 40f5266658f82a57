namespace Tft28.Ui.Testing;

/// <summary>Compares a picture with the accepted one on disk.</summary>
internal sealed class SnapshotFile(string name, string testFile, HarnessOptions options)
{
    private readonly SnapshotLocation _location = new(name, "png", testFile, options);

    public void Match(Snapshot glass, params IReadOnlyList<MaskedArea> masks)
    {
        _location.Clear();
        var (expected, problem) = Load();
        var counted = expected is null ? glass : Hatching.IgnoreMasked(glass, masks, expected);
        if (counted.Equals(expected))
        {
            return;
        }

        var actual = Hatching.Cover(glass, masks);
        actual.Save(_location.IsUpdating ? _location.Accepted : _location.Actual);
        if (_location.IsUpdating)
        {
            return;
        }

        if (expected is null)
        {
            throw _location.Fail(problem!, ".", ReportPage.Pictures(null, actual, null, default));
        }

        var (difference, count, bounds) = counted.Difference(expected);
        difference.Save(_location.Diff);
        throw _location.Fail(
            expected.Size == actual.Size
                ? $"differs in {count} pixels within {bounds}"
                : $"is {expected.Size}, but the screen is {actual.Size}",
            $", marked in {_location.Diff}.",
            ReportPage.Pictures(expected, actual, difference, bounds)
        );
    }

    public (Snapshot? Picture, string? Problem) Load()
    {
        try
        {
            return File.Exists(_location.Accepted)
                ? (Snapshot.Load(_location.Accepted), null)
                : (null, "does not exist");
        }
        catch (InvalidDataException error)
        {
            return (null, $"cannot be read: {error.Message}");
        }
    }
}
