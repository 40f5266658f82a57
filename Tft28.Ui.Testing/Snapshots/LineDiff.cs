using DiffPlex;
using DiffPlex.Chunkers;

namespace Tft28.Ui.Testing;

/// <summary>The lines that differ between two texts, with a few of their neighbours.</summary>
internal sealed class LineDiff
{
    private const int ContextLines = 2;
    private const int MaxLinesInMessage = 40;

    public LineDiff(string[] expected, string[] actual)
    {
        var diff = Differ.Instance.CreateDiffs(
            string.Join('\n', expected),
            string.Join('\n', actual),
            ignoreWhiteSpace: false,
            ignoreCase: false,
            LineChunker.Instance
        );
        var done = 0;
        foreach (var block in diff.DiffBlocks)
        {
            AddUnchanged(expected[done..block.DeleteStartA], keepsStart: Count > 0, keepsEnd: true);
            done = block.DeleteStartA + block.DeleteCountA;
            var deleted = expected[block.DeleteStartA..done];
            var inserted = actual[block.InsertStartB..(block.InsertStartB + block.InsertCountB)];
            Parts.Add(new(IsChanged: true, deleted, inserted));
            Count += Math.Max(block.DeleteCountA, block.InsertCountB);
        }

        AddUnchanged(expected[done..], keepsStart: true, keepsEnd: false);
    }

    public int Count { get; }

    public List<Part> Parts { get; } = [];

    public override string ToString()
    {
        var lines = Parts.SelectMany(LinesOf).ToList();
        if (lines.Count > MaxLinesInMessage)
        {
            lines = [.. lines[..MaxLinesInMessage], $"and {lines.Count - MaxLinesInMessage} more lines"];
        }

        return string.Join('\n', lines);
    }

    private static IEnumerable<string> LinesOf(Part part) =>
        part.IsChanged
            ? part.Expected.Select(line => $"- {line}").Concat(part.Actual.Select(line => $"+ {line}"))
            : part.Expected.Select(line => $"  {line}");

    private void AddUnchanged(string[] lines, bool keepsStart, bool keepsEnd)
    {
        var start = keepsStart ? ContextLines : 0;
        var end = keepsEnd ? ContextLines : 0;
        string[] kept = lines.Length > start + end + 1 ? [.. lines[..start], "…", .. lines[^end..]] : lines;
        Parts.Add(new(IsChanged: false, kept, kept));
    }

    public sealed record Part(bool IsChanged, string[] Expected, string[] Actual);
}
