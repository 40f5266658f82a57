namespace Tft28.Ui.Widgets;

/// <summary>The states that a <see cref="StateLook"/> shows. Whether a widget is disabled is read from it.</summary>
[Flags]
public enum ControlStates
{
    /// <summary>Neutral, with a hollow mark.</summary>
    Off = 0,

    /// <summary>Filled with the accent, with a solid mark.</summary>
    On = 1,

    /// <summary>Asked for, and not yet confirmed. <see cref="On"/> then says which state was asked for.</summary>
    Pending = 2,

    /// <summary>Held down. A <see cref="Control"/> that is pressed counts as this without the flag.</summary>
    Pressed = 4,

    /// <summary>In need of attention: the warning colour, with a triangle.</summary>
    Warning = 8,

    /// <summary>At fault: the danger colour, with a round exclamation mark.</summary>
    Danger = 16,
}
