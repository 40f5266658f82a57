using System.Buffers;

namespace Tft28.Ui.Testing;

/// <summary>Where one snapshot is kept, and what its failure leaves beside it and in the report.</summary>
internal sealed class SnapshotLocation
{
    public const string UpdateVariable = "TFT28_UPDATE_SNAPSHOTS";

    /// <summary>What any common file system refuses, so that a name that works here works for the whole team.</summary>
    private static readonly SearchValues<char> ForbiddenCharacters = SearchValues.Create("/\\:*?\"<>|");

    private readonly SnapshotReport _report;

    public SnapshotLocation(string name, string extension, string testFile, HarnessOptions options)
    {
        if (name.Length is 0 or > 120 || name.AsSpan().ContainsAny(ForbiddenCharacters) || name.Any(char.IsControl))
        {
            throw new ArgumentException(
                $"'{name}' cannot name a snapshot. Use 1 to 120 characters that a file name can hold.",
                nameof(name)
            );
        }

        var directory = Path.GetFullPath(
            options.SnapshotDirectory ?? Path.Combine(SourceFolders.Of(testFile, AppContext.BaseDirectory), "Snapshots")
        );
        var stem = Path.Combine(directory, $"{Path.GetFileNameWithoutExtension(testFile.Replace('\\', '/'))}.{name}");
        Accepted = $"{stem}.{extension}";
        Actual = $"{stem}.actual.{extension}";
        Diff = $"{stem}.diff.{extension}";
        IsUpdating = options.UpdateSnapshots;
        _report = new(
            options.ReportDirectory ?? Path.Combine(SourceFolders.RootOf(directory), "TestResults", "snapshots")
        );
    }

    public string Accepted { get; }

    public string Actual { get; }

    public string Diff { get; }

    public bool IsUpdating { get; }

    /// <summary>The words of a text, joined so that a file name can hold them.</summary>
    public static string NameFrom(string text)
    {
        var spaced = string.Concat(text.Select(c => char.IsLetterOrDigit(c) ? c : ' '));
        return string.Join('-', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    /// <returns>The accepted snapshot or, if there is none, the reason, to follow its name in a message.</returns>
    public (T? Snapshot, string? Problem) Load<T>(Func<string, T> read)
        where T : class
    {
        try
        {
            return File.Exists(Accepted) ? (read(Accepted), null) : (null, "does not exist");
        }
        catch (InvalidDataException error)
        {
            return (null, $"cannot be read: {error.Message}");
        }
    }

    /// <summary>Removes what an earlier failure left.</summary>
    public void Clear()
    {
        foreach (var leftover in new[] { Actual, Diff }.Where(File.Exists))
        {
            File.Delete(leftover);
        }

        _report.Remove(Actual);
    }

    /// <summary>Adds a failure to the report, and returns the exception for the test.</summary>
    /// <param name="problem">What is wrong with the snapshot, to follow its name.</param>
    /// <param name="detail">More on that, for the message only.</param>
    /// <param name="comparison">The two side by side, as HTML.</param>
    public UiTestException ReportFailure(string problem, string detail, string comparison)
    {
        var report = _report.Add(Actual, Path.GetFileName(Accepted), ReportPage.Section(Accepted, problem, comparison));
        return new(
            $"The snapshot {Accepted} {problem}{detail}\nThe screen showed {Actual}.\n{report}\n"
                + $"If that is right, run the test with {UpdateVariable}=1 to accept it."
        );
    }
}
