namespace Tft28.Ui.Testing;

/// <summary>Compares the text of a tree with the accepted one on disk.</summary>
internal sealed class TextSnapshotFile(string name, string testFile, HarnessOptions options)
{
    private readonly SnapshotLocation _location = new(name, "txt", testFile, options);

    public void Match(string tree)
    {
        _location.Clear();
        var actual = TextSnapshotFormat.LinesOf(tree);
        var (expected, problem) = _location.Load(TextSnapshotFormat.Read);
        if (expected?.SequenceEqual(actual) == true)
        {
            return;
        }

        if (_location.IsUpdating)
        {
            TextSnapshotFormat.Write(_location.Accepted, tree);
            return;
        }

        TextSnapshotFormat.Write(_location.Actual, tree);
        var diff = new LineDiff(expected ?? [], actual);
        problem ??= $"differs in {diff.Count} {(diff.Count == 1 ? "line" : "lines")}";
        throw _location.ReportFailure(problem, $" (- expected, + actual):\n{diff}", ReportPage.Lines(diff));
    }
}
