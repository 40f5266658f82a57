namespace Tft28.Ui.Testing;

/// <summary>Compares a picture with the accepted one on disk.</summary>
internal sealed class SnapshotFile(string name, string testFile, HarnessOptions options)
{
    private readonly SnapshotPlace _place = new(name, "png", testFile, options);

    public void Match(Snapshot glass, params IReadOnlyList<MaskedArea> masks)
    {
        _place.Clear();
        var (expected, problem) = Load();
        var counted = expected is null ? glass : Hatching.Excuse(glass, masks, expected);
        if (counted.Equals(expected))
        {
            return;
        }

        var actual = Hatching.Cover(glass, masks);
        actual.Save(_place.Updates ? _place.Accepted : _place.Actual);
        if (_place.Updates)
        {
            return;
        }

        if (expected is null)
        {
            throw _place.Fail(problem!, ".", ReportPage.Pictures(null, actual, null, default));
        }

        var (difference, count, bounds) = counted.Difference(expected);
        difference.Save(_place.Diff);
        throw _place.Fail(
            expected.Size == actual.Size
                ? $"differs in {count} pixels within {bounds}"
                : $"is {expected.Size}, but the screen is {actual.Size}",
            $", marked in {_place.Diff}.",
            ReportPage.Pictures(expected, actual, difference, bounds)
        );
    }

    public (Snapshot? Picture, string? Problem) Load()
    {
        try
        {
            return File.Exists(_place.Accepted) ? (Snapshot.Load(_place.Accepted), null) : (null, "does not exist");
        }
        catch (InvalidDataException error)
        {
            return (null, $"cannot be read: {error.Message}");
        }
    }
}
