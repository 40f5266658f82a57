using System.Buffers;

namespace Tft28.Ui.Testing;

/// <summary>An accepted picture on disk, and the two that a failed comparison leaves beside it.</summary>
internal sealed class SnapshotFile
{
    public const string UpdateVariable = "TFT28_UPDATE_SNAPSHOTS";

    /// <summary>What any common file system refuses, so that a name that works here works for the whole team.</summary>
    private static readonly SearchValues<char> Forbidden = SearchValues.Create("/\\:*?\"<>|");

    private readonly string _stem;

    public SnapshotFile(string name, string? directory, string testFile)
    {
        if (name.Length is 0 or > 120 || name.AsSpan().ContainsAny(Forbidden) || name.Any(char.IsControl))
        {
            throw new ArgumentException($"'{name}' cannot name a snapshot. Use 1 to 120 characters that a file name can hold.", nameof(name));
        }

        var beside = Path.GetDirectoryName(testFile);
        directory ??= Directory.Exists(beside)
            ? Path.Combine(beside, "Snapshots")
            : throw new UiTestException(
                $"Snapshots are kept beside the test's source, but {testFile} is not here: its path was remapped, or the tests run " +
                $"elsewhere. Set {nameof(HarnessOptions)}.{nameof(HarnessOptions.SnapshotDirectory)}.");
        _stem = Path.Combine(directory, $"{Path.GetFileNameWithoutExtension(testFile)}.{name}");
    }

    private string Accepted => $"{_stem}.png";

    private string Actual => $"{_stem}.actual.png";

    private string Diff => $"{_stem}.diff.png";

    public void Match(Snapshot actual, bool update)
    {
        foreach (var leftover in new[] { Actual, Diff }.Where(File.Exists))
        {
            File.Delete(leftover);
        }

        var (expected, problem) = Load();
        if (actual.Equals(expected))
        {
            return;
        }

        actual.Save(update ? Accepted : Actual);
        if (!update)
        {
            throw new UiTestException(
                $"The snapshot {Accepted} {problem ?? Compare(actual, expected!)}.\nThe screen showed {Actual}.\n" +
                $"If that is right, run the test with {UpdateVariable}=1 to accept it.");
        }
    }

    public (Snapshot? Picture, string? Problem) Load()
    {
        try
        {
            return File.Exists(Accepted) ? (Snapshot.Load(Accepted), null) : (null, "does not exist");
        }
        catch (InvalidDataException error)
        {
            return (null, $"cannot be read: {error.Message}");
        }
    }

    private string Compare(Snapshot actual, Snapshot expected)
    {
        var (picture, count, bounds) = actual.Difference(expected);
        picture.Save(Diff);
        return expected.Size == actual.Size
            ? $"differs in {count} pixels within {bounds}, marked in {Diff}"
            : $"is {expected.Size}, but the screen is {actual.Size}; see {Diff}";
    }
}
