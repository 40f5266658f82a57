using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>What a row of a <see cref="LogList{T}"/> shows.</summary>
internal readonly record struct LogLine(IconShape Icon, Brush Color, string Title, string Note)
{
    /// <summary>Joins the parts of a note, without the empty ones.</summary>
    public static string Join(params string?[] parts) =>
        string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));
}

/// <summary>A long line is cut, since a tap shows the entry whole.</summary>
internal sealed class LogLineView : Row
{
    private readonly Icon _icon = new() { Size = 20 };
    private readonly Label _title = new()
    {
        MaxLines = 1,
        MinFontSize = 14,
        MayBeCut = true,
    };
    private readonly Label _note = new()
    {
        Role = TextRole.Caption,
        MaxLines = 1,
        MinFontSize = 11,
        MayBeCut = true,
    };

    public LogLineView()
    {
        Add(_icon);
        Add(
            new Column
            {
                Gap = 0,
                Grow = 1,
                VerticalAlignment = Align.Center,
                Children = { _title, _note },
            }
        );
    }

    public void Show(LogLine line)
    {
        _icon.Shape = line.Icon;
        _icon.Foreground = line.Color;
        _title.Text = line.Title;
        _note.Text = line.Note;
    }
}
