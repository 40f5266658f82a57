using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>
/// Many labels in a scroll view, in one column or in columns of ten. One that is in sight changes its text and its
/// width.
/// </summary>
internal sealed class CrowdScene : Scene
{
    private readonly Label _changing;

    public CrowdScene(int labels, bool isNested)
    {
        List<Widget> level = [];
        for (var i = 0; i < labels; i++)
        {
            level.Add(new Label($"Label {i % 100}") { HorizontalAlignment = Align.Start });
        }

        _changing = (Label)level[5];
        while (level.Count > 1)
        {
            level = [.. level.Chunk(isNested ? 10 : labels).Select(ColumnOf)];
        }

        Content = new ScrollView { Content = level[0] };
        Apply(-1);
    }

    /// <summary>The longer text is the widest of all, so the change reaches every column around it.</summary>
    public override void Apply(int n) => _changing.Text = n % 2 == 0 ? "Running a test" : "Idle";

    private static Column ColumnOf(Widget[] children)
    {
        var column = new Column();
        foreach (var child in children)
        {
            column.Add(child);
        }

        return column;
    }
}
