namespace Tft28.Ui.Widgets;

/// <summary>One key of a <see cref="KeyGrid"/>.</summary>
/// <param name="Text">What is written on it or, if it has an icon, what it is called.</param>
/// <param name="Press">What it does.</param>
/// <param name="Look">How it stands out.</param>
internal sealed record KeyCap(string Text, Action Press, KeyLook Look = KeyLook.Character)
{
    public IconShape? Icon { get; init; }

    /// <summary>Its width in relation to the other keys'.</summary>
    public double Width { get; init; } = 1;

    /// <summary>Whether it acts again and again while it is held.</summary>
    public bool Repeats { get; init; }

    public bool IsEnabled { get; init; } = true;

    /// <summary>Whether its text must stay out of paths, and out of the preview above the finger.</summary>
    public bool IsSecret { get; init; }

    public static KeyCap Backspace(Widget owner, Action press) =>
        new(owner.Translate("Backspace"), press, KeyLook.Function) { Icon = Icons.Backspace, Repeats = true };

    public static KeyCap Done(Widget owner, Action press) =>
        new(owner.Translate("Done"), press, KeyLook.Primary) { Icon = Icons.Check };
}

internal enum KeyLook
{
    Character,
    Function,

    /// <summary>A function with no plate, beside a title or a field.</summary>
    Bare,

    /// <summary>It confirms, as the primary key does, but in another unit.</summary>
    Unit,

    /// <summary>A function that is switched on.</summary>
    Lit,
    Primary,
}
