namespace Tft28.Ui.Widgets;

/// <summary>How much a button stands out.</summary>
public enum ButtonKind
{
    /// <summary>One action among others.</summary>
    Normal,

    /// <summary>The main action of a page.</summary>
    Primary,

    /// <summary>An action that stops or destroys something.</summary>
    Danger,

    /// <summary>An action with no fill at rest, for bars and dialogs.</summary>
    Plain,
}
