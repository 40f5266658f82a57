namespace Tft28.Ui;

/// <summary>Who is logged in on one screen.</summary>
public sealed class ScreenAccess
{
    private readonly UiContext _context;

    internal ScreenAccess(UiContext context) => _context = context;

    /// <summary>Who is logged in, if anyone. Any thread may read it.</summary>
    public ScreenUser? User => _context.Dispatcher.User;

    /// <summary>Whether the present user has a level.</summary>
    public bool Allows(AccessLevel level) => level <= (User?.Level ?? AccessLevel.Anyone);

    /// <summary>Logs a user in, in place of any other, and asks for no PIN.</summary>
    public void LogIn(ScreenUser user) => _context.Dispatcher.User = user;

    /// <summary>Logs the user out.</summary>
    public void LogOut() => _context.Dispatcher.User = null;

    internal Task<bool> RequireAsync(AccessLevel level) => Task.FromResult(Allows(level));
}
