using Tft28.Ui.Hal;

namespace Tft28.Ui.Testing;

/// <summary>
/// The page of all failing snapshots. Each failure is a file of its own, and whichever test adds or removes one builds
/// the page anew, under a lock that other processes heed too.
/// </summary>
internal sealed class SnapshotReport(string directory)
{
    private static readonly TimeSpan MaxWait = TimeSpan.FromSeconds(30);

    private string PagePath => Path.GetFullPath(Path.Combine(directory, "report.html"));

    /// <summary>
    /// Named for the version of their format: the actual file's path and the title on a line each, and then the
    /// section.
    /// </summary>
    private string EntriesFolder => Path.Combine(directory, "entries-1");

    /// <returns>A sentence for the test's message.</returns>
    public string Add(string actual, string title, string section)
    {
        var entry = $"{Uri.EscapeDataString(actual)}\n{Uri.EscapeDataString(title)}\n{section}";
        var error = TryUpdate(() => File.WriteAllText(EntryPathOf(actual), entry));
        return error is null
            ? $"All failing snapshots are side by side in {PagePath}"
            : $"The report {PagePath} could not be written: {error.Message}";
    }

    public void Remove(string actual)
    {
        if (File.Exists(EntryPathOf(actual)))
        {
            // A report that stays out of date must not fail a test that passes.
            TryUpdate(() => File.Delete(EntryPathOf(actual)));
        }
    }

    /// <summary>FNV-1a, which needs no system library.</summary>
    private string EntryPathOf(string actual)
    {
        var hash = 14695981039346656037;
        foreach (var character in actual)
        {
            hash = (hash ^ character) * 1099511628211;
        }

        return Path.Combine(EntriesFolder, $"{hash:x16}");
    }

    /// <returns>What went wrong, which must neither fail a test nor hide its failure.</returns>
    private Exception? TryUpdate(Action changeEntry)
    {
        try
        {
            Directory.CreateDirectory(EntriesFolder);
            using var fileLock = AcquireLock();
            var gitIgnore = Path.Combine(directory, ".gitignore");
            if (!File.Exists(gitIgnore))
            {
                File.WriteAllText(gitIgnore, "/.gitignore\n/report.html\n/entries-*/\n");
            }

            changeEntry();
            var entries = ReadEntriesAndDeleteStale().OrderBy(entry => entry.Title, StringComparer.Ordinal).ToList();
            var draft = Path.Combine(EntriesFolder, "page.tmp");
            File.WriteAllText(draft, ReportPage.Document(entries));
            File.Move(draft, PagePath, overwrite: true);
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return error;
        }
    }

    private IEnumerable<(string Title, string Section)> ReadEntriesAndDeleteStale()
    {
        var files = Directory.GetFiles(EntriesFolder).Where(file => !Path.HasExtension(file));
        foreach (var file in files.Order(StringComparer.Ordinal))
        {
            // A snapshot that was renamed or removed never passes again, so it goes when its actual file does.
            var parts = File.ReadAllText(file).Split('\n', 3);
            if (parts is [var actual, var title, var section] && File.Exists(Uri.UnescapeDataString(actual)))
            {
                yield return (Uri.UnescapeDataString(title), section);
            }
            else
            {
                File.Delete(file);
            }
        }
    }

    private FileStream AcquireLock()
    {
        var clock = new Clock();
        var path = Path.Combine(EntriesFolder, "turn.lock");
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (clock.Now < MaxWait && File.Exists(path))
            {
                // Another test has it.
                clock.Wait(TimeSpan.FromMilliseconds(5));
            }
        }
    }
}
