using System.ComponentModel;

namespace Tft28.Ui;

/// <summary>A person who can be logged in on a screen.</summary>
/// <param name="Name">The name that logs show.</param>
/// <param name="Level">What the person may do.</param>
public sealed record ScreenUser(string Name, AccessLevel Level)
{
    private static readonly AsyncLocal<Pinned?> PinnedUser = new();

    /// <summary>
    /// Who is logged in on the screen whose code is running. It is null if nobody is, and on a service's own thread.
    /// </summary>
    public static ScreenUser? Current =>
        PinnedUser.Value is { } pinned ? pinned.User : WorkGroup.Current?.Dispatcher.User;

    /// <summary>
    /// Makes <see cref="Current"/> flow with the async work that begins before the result is disposed of, to any thread
    /// and past a log-out.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static IDisposable Pin()
    {
        var outer = PinnedUser.Value;
        PinnedUser.Value = new Pinned(Current);
        return new Lease(() => PinnedUser.Value = outer);
    }

    /// <summary>A box, since "nobody" can be pinned too.</summary>
    private sealed record Pinned(ScreenUser? User);
}
