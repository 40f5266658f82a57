namespace Tft28.Ui;

/// <summary>Adds up the faults of one widget's texts.</summary>
internal struct TextFaultState
{
    private TextLayout? _first;
    private long _round;

    public TextFaults Faults { get; private set; }

    /// <summary>A new round of layout, or the first text again, shows that the widget is arranged anew.</summary>
    public void Add(TextLayout text, long round)
    {
        if (round != _round || _first is null || _first == text)
        {
            Faults = TextFaults.None;
            _first = text;
            _round = round;
        }

        Faults |= text.Faults;
    }
}
