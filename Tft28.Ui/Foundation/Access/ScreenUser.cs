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
        PinnedUser.Value is { HasEnded: false } pinned ? pinned.User : WorkGroup.Current?.Dispatcher.User;

    /// <summary>
    /// Makes <see cref="Current"/> flow with async work, to any thread and past a log-out, until the result is disposed
    /// of. Work that is left running then no longer acts in the user's name.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static IDisposable Pin()
    {
        var outer = PinnedUser.Value;
        var pinned = new Pinned(Current);
        PinnedUser.Value = pinned;
        return new Lease(() =>
        {
            pinned.HasEnded = true;
            PinnedUser.Value = outer;
        });
    }

    /// <summary>A box, since "nobody" can be pinned too.</summary>
    private sealed class Pinned(ScreenUser? user)
    {
        public ScreenUser? User => user;

        public bool HasEnded
        {
            get => Volatile.Read(ref field);
            set => Volatile.Write(ref field, value);
        }
    }
}
