namespace Tft28.Ui;

/// <summary>What keys and the focus need to know of the open pages.</summary>
internal interface IKeyScope
{
    /// <summary>Differs for each opening of a page, so that a change of page can be noticed.</summary>
    object? TopIdentity { get; }

    /// <summary>The topmost page, which gets the keys while nothing has the focus.</summary>
    Widget? TopContent { get; }

    /// <summary>Where the topmost page wants the focus to start, if it says.</summary>
    Widget? FirstFocus { get; }

    /// <summary>Where typing starts on the topmost page. Its title bar is passed over.</summary>
    Widget? TypingStart { get; }

    /// <summary>While a dialog is topmost, where the focus was on the page under it.</summary>
    Widget? FocusUnderDialog { get; }
}
