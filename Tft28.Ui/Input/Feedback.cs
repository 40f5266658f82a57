namespace Tft28.Ui;

/// <summary>What a buzzer or a vibration motor should convey.</summary>
public enum Feedback
{
    /// <summary>A control has been pressed.</summary>
    Click,

    /// <summary>The knob has moved the focus or a value.</summary>
    Step,

    /// <summary>An entry or a command has been refused.</summary>
    Refusal,

    /// <summary>An alarm has been raised.</summary>
    Alarm,
}
