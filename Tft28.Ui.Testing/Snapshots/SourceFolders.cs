namespace Tft28.Ui.Testing;

/// <summary>Finds a test's source folder, and the root of its solution.</summary>
internal static class SourceFolders
{
    /// <exception cref="UiTestException">The source is not there.</exception>
    public static string Of(string testFile, string programFolder) =>
        Find(testFile, programFolder)
        ?? throw new UiTestException(
            $"Snapshots are kept beside the test's source, but {testFile} is neither there "
                + $"nor in a folder above {programFolder}. Run the tests inside their checkout, "
                + $"or set {nameof(HarnessOptions)}.{nameof(HarnessOptions.SnapshotDirectory)}."
        );

    /// <summary>
    /// A deterministic build writes <c>/_/</c> or the like for the start of each path. The rest is then sought in the
    /// folders above the test program.
    /// </summary>
    public static string? Find(string testFile, string programFolder)
    {
        if (Path.IsPathFullyQualified(testFile) && File.Exists(testFile))
        {
            return Path.GetDirectoryName(testFile);
        }

        var parts = testFile.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        for (var skipped = 0; skipped < parts.Length; skipped++)
        {
            foreach (var folder in Ancestors(programFolder))
            {
                var candidate = Path.GetFullPath(Path.Join([folder, .. parts[skipped..]]));
                if (File.Exists(candidate))
                {
                    return Path.GetDirectoryName(candidate);
                }
            }
        }

        return null;
    }

    /// <summary>
    /// The nearest folder with a solution or a repository; else the project's; else the folder itself.
    /// </summary>
    public static string RootOf(string folder) =>
        Ancestors(folder)
            .FirstOrDefault(at =>
                Path.Exists(Path.Combine(at, ".git")) || HasFile(at, "*.sln") || HasFile(at, "*.slnx")
            )
        ?? Ancestors(folder).FirstOrDefault(at => HasFile(at, "*.??proj"))
        ?? folder;

    private static bool HasFile(string folder, string pattern) =>
        Directory.Exists(folder) && Directory.EnumerateFiles(folder, pattern, new EnumerationOptions()).Any();

    private static IEnumerable<string> Ancestors(string folder)
    {
        for (var at = folder; at is not null; at = Path.GetDirectoryName(at))
        {
            yield return at;
        }
    }
}
