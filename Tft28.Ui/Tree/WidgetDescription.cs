namespace Tft28.Ui;

/// <summary>What a widget is and shows, for finders, audits and messages.</summary>
/// <param name="Role">What kind of thing it is.</param>
/// <param name="Text">The text that a user reads on it.</param>
/// <param name="Value">The number that it shows or sets.</param>
/// <param name="IsSecret">Whether its text and value must stay out of logs and recordings.</param>
public readonly record struct WidgetDescription(
    WidgetRole Role,
    string? Text = null,
    double? Value = null,
    bool IsSecret = false
);

/// <summary>What kind of thing a widget is to a user.</summary>
public enum WidgetRole
{
    /// <summary>It arranges or decorates other widgets.</summary>
    Group,

    /// <summary>It fills the screen.</summary>
    Page,

    /// <summary>It shows text or a number.</summary>
    Text,

    /// <summary>It shows a value as a picture.</summary>
    Indicator,

    /// <summary>It acts when it is tapped.</summary>
    Button,

    /// <summary>It sets a value within a range.</summary>
    Slider,

    /// <summary>It is on or off.</summary>
    Toggle,

    /// <summary>It chooses one of several things.</summary>
    Choice,

    /// <summary>It takes typed text.</summary>
    TextField,

    /// <summary>It is a key of a full keyboard, which may be narrower than a finger.</summary>
    Key,

    /// <summary>It shows a picture.</summary>
    Image,

    /// <summary>It scrolls or pages through its content.</summary>
    List,

    /// <summary>It is a row of a list that does nothing when it is tapped.</summary>
    Item,
}
