namespace Tft28.Ui;

/// <summary>A key, as it bubbles from the focused widget to the top.</summary>
public sealed class KeyEventArgs : EventArgs
{
    internal KeyEventArgs(Key key, string? text)
    {
        Key = key;
        Text = text;
    }

    /// <summary>The key.</summary>
    public Key Key { get; }

    /// <summary>What a <see cref="Key.Character"/> key types.</summary>
    public string? Text { get; }

    /// <summary>At <see cref="Widget.KeyDown"/>: whether the key has been held since an earlier one.</summary>
    public bool IsRepeat { get; internal init; }

    /// <summary>At <see cref="Widget.KeyUp"/>: whether the press is void, and so must not act.</summary>
    public bool IsCancelled { get; internal init; }

    /// <summary>
    /// Set it at <see cref="Widget.KeyDown"/> to keep the key from the widget's ancestors, and from moving the focus or
    /// going back.
    /// </summary>
    public bool Handled { get; set; }

    /// <summary>
    /// Set it at the down of <see cref="Key.Enter"/> if holding it means something. Otherwise a long press cancels it
    /// and goes back.
    /// </summary>
    public bool KeepsHold { get; set; }
}

/// <summary>A turn of a knob, as it bubbles from the focused widget to the top.</summary>
public sealed class TurnEventArgs : EventArgs
{
    internal TurnEventArgs(int steps, int gain)
    {
        Steps = steps;
        FastSteps = steps * gain;
    }

    /// <summary>The detents turned; clockwise is positive.</summary>
    public int Steps { get; }

    /// <summary>
    /// The steps, multiplied by up to ten while the knob spins or an arrow key stays down. Use it for a long range.
    /// </summary>
    public int FastSteps { get; }

    /// <summary>Set it to keep the turn from the widget's ancestors, and from moving the focus.</summary>
    public bool Handled { get; set; }
}
