using Tft28.Ui.Hal;

namespace Tft28.Ui.Testing;

/// <summary>
/// The page of all failing snapshots. Each failure is a file of its own, and whichever test adds or removes one builds
/// the page anew, under a lock that other processes heed too.
/// </summary>
internal sealed class SnapshotReport(string directory)
{
    private static readonly TimeSpan MaxWait = TimeSpan.FromSeconds(30);

    private string Page => Path.GetFullPath(Path.Combine(directory, "report.html"));

    /// <summary>
    /// Named for the version of their format: the actual file's path and the title on a line each, and then the
    /// section.
    /// </summary>
    private string Entries => Path.Combine(directory, "entries-1");

    /// <returns>A sentence for the test's message.</returns>
    public string Add(string actual, string title, string section) =>
        Change(() =>
            File.WriteAllText(
                EntryOf(actual),
                $"{Uri.EscapeDataString(actual)}\n{Uri.EscapeDataString(title)}\n{section}"
            )
        )
            is { } error
            ? $"The report {Page} could not be written: {error.Message}"
            : $"All failing snapshots are side by side in {Page}";

    public void Remove(string actual)
    {
        if (File.Exists(EntryOf(actual)))
        {
            _ = Change(() => File.Delete(EntryOf(actual)));
        }
    }

    /// <summary>FNV-1a, which needs no system library.</summary>
    private string EntryOf(string actual) =>
        Path.Combine(Entries, $"{actual.Aggregate(14695981039346656037, (hash, c) => (hash ^ c) * 1099511628211):x16}");

    /// <returns>What went wrong, which must neither fail a test nor hide its failure.</returns>
    private Exception? Change(Action changeEntry)
    {
        try
        {
            Directory.CreateDirectory(Entries);
            using var turn = WaitForTurn();
            if (!File.Exists(Path.Combine(directory, ".gitignore")))
            {
                File.WriteAllText(Path.Combine(directory, ".gitignore"), "/.gitignore\n/report.html\n/entries-*/\n");
            }

            changeEntry();
            var draft = Path.Combine(Entries, "page.tmp");
            File.WriteAllText(
                draft,
                ReportPage.Whole([.. ReadEntries().OrderBy(entry => entry.Title, StringComparer.Ordinal)])
            );
            File.Move(draft, Page, overwrite: true);
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return error;
        }
    }

    private IEnumerable<(string Title, string Section)> ReadEntries()
    {
        foreach (
            var file in Directory
                .GetFiles(Entries)
                .Where(file => !Path.HasExtension(file))
                .Order(StringComparer.Ordinal)
        )
        {
            // A snapshot that was renamed or removed never passes again, so it goes when its actual file does.
            if (
                File.ReadAllText(file).Split('\n', 3) is [var actual, var title, var section]
                && File.Exists(Uri.UnescapeDataString(actual))
            )
            {
                yield return (Uri.UnescapeDataString(title), section);
            }
            else
            {
                File.Delete(file);
            }
        }
    }

    private FileStream WaitForTurn()
    {
        for (
            var (clock, path) = (new Clock(), Path.Combine(Entries, "turn.lock"));
            ;
            clock.Wait(TimeSpan.FromMilliseconds(5))
        )
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (clock.Now < MaxWait && File.Exists(path))
            {
                // Another test has it.
            }
        }
    }
}
