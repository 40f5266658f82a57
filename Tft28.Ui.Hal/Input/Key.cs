namespace Tft28.Ui;

/// <summary>The keys of a keyboard, a keypad or a front panel.</summary>
public enum Key
{
    /// <summary>No key.</summary>
    None,

    /// <summary>A key that types a text.</summary>
    Character,

    /// <summary>Enter, OK, or a knob's button.</summary>
    Enter,

    /// <summary>Escape or Back.</summary>
    Back,

    /// <summary>The up arrow.</summary>
    Up,

    /// <summary>The down arrow.</summary>
    Down,

    /// <summary>The left arrow.</summary>
    Left,

    /// <summary>The right arrow.</summary>
    Right,

    /// <summary>Tab.</summary>
    Tab,

    /// <summary>Backspace.</summary>
    Backspace,

    /// <summary>Delete.</summary>
    Delete,

    /// <summary>Home.</summary>
    Home,

    /// <summary>End.</summary>
    End,

    /// <summary>Page up.</summary>
    PageUp,

    /// <summary>Page down.</summary>
    PageDown,

    /// <summary>Function or soft key 1.</summary>
    F1,

    /// <summary>Function or soft key 2.</summary>
    F2,

    /// <summary>Function or soft key 3.</summary>
    F3,

    /// <summary>Function or soft key 4.</summary>
    F4,

    /// <summary>Function or soft key 5.</summary>
    F5,

    /// <summary>Function or soft key 6.</summary>
    F6,

    /// <summary>Function or soft key 7.</summary>
    F7,

    /// <summary>Function or soft key 8.</summary>
    F8,

    /// <summary>Function or soft key 9.</summary>
    F9,

    /// <summary>Function or soft key 10.</summary>
    F10,

    /// <summary>Function or soft key 11.</summary>
    F11,

    /// <summary>Function or soft key 12.</summary>
    F12,
}
