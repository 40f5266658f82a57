namespace Tft28.Ui;

// What became of a widget's texts.
public abstract partial class Widget
{
    private TextLayout? _firstText;
    private long _textRound;

    /// <summary>
    /// What keeps a user from reading all of the widget's own texts, as they were last arranged. Check it in tests of
    /// each language.
    /// </summary>
    public TextFaults TextFaults { get; private set; }

    /// <summary>
    /// The faults of the widget's texts add up, until a new round of layout or the first text again shows that it is
    /// arranged anew.
    /// </summary>
    internal void OnTextArranged(TextLayout text)
    {
        var round = Context?.Layout.Round ?? 0;
        if (round != _textRound || _firstText is null || _firstText == text)
        {
            TextFaults = TextFaults.None;
            _firstText = text;
            _textRound = round;
        }

        TextFaults |= text.Faults;
    }
}
