namespace Tft28.Ui;

/// <summary>A page, a visit or a whole screen, from its closing until it has been disposed of.</summary>
/// <param name="name">What the log calls it.</param>
/// <param name="work">The work that must end first.</param>
/// <param name="owned">What is disposed of, in this order.</param>
internal sealed class ClosedPage(string name, WorkGroup work, params object?[] owned)
{
    public string Name => name;

    public WorkGroup Work => work;

    public object?[] Owned => owned;

    /// <summary>The widget that errors are reported for.</summary>
    public Widget? Content { get; init; }

    /// <summary>Whether it is still sliding out.</summary>
    public bool IsOnScreen { get; set; }

    /// <summary>When all of it must have ended.</summary>
    public TimeSpan Deadline { get; set; }

    /// <summary>Whether the last step found it held, or waiting behind a page that was.</summary>
    public bool WasHeld { get; set; }

    public Task? Disposal { get; set; }

    /// <summary>
    /// Unlike <see cref="Disposal"/>, it is set while a Dispose blocks the UI thread. Any thread may read it.
    /// </summary>
    public bool IsDisposing
    {
        get => Volatile.Read(ref field);
        set => Volatile.Write(ref field, value);
    }

    /// <summary>
    /// Whether the log has named its work, and its disposal. They belong to the lock of <see cref="PageCleanup"/>.
    /// </summary>
    public bool IsWorkLogged { get; set; }

    public bool IsDisposalLogged { get; set; }
}
