namespace Tft28.Ui.Widgets;

/// <summary>
/// A row of a log or of the standing alarms: a severity, a text, and beneath it a time and a note. A long one is cut,
/// since a tap shows it whole. Tft28.Ui.Storage compiles this file too, so it may use only public API.
/// </summary>
internal sealed class EntryRow : Row
{
    private readonly Icon _icon = new() { Size = 20 };
    private readonly Label _text = new() { MaxLines = 1, MayBeCut = true };

    /// <summary>It mostly ends in a reading, so it shrinks before it is cut.</summary>
    private readonly Label _note = new()
    {
        Role = TextRole.Caption,
        MaxLines = 1,
        MinFontSize = 11,
        MayBeCut = true,
    };

    /// <param name="minFontSize">How far the text may shrink before it is cut. With null it keeps its size.</param>
    public EntryRow(int? minFontSize = null)
    {
        _text.MinFontSize = minFontSize;
        Add(_icon);
        Add(
            new Column
            {
                Gap = 0,
                Grow = 1,
                VerticalAlignment = Align.Center,
                Children = { _text, _note },
            }
        );
    }

    public static string JoinParts(params string?[] parts) =>
        string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));

    public void Show(IconShape icon, Brush color, string text, string note)
    {
        _icon.Shape = icon;
        _icon.Foreground = color;
        _text.Text = text;
        _note.Text = note;
    }
}
