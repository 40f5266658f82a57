namespace Tft28.Ui.Testing;

/// <summary>Logs a test in and out with no PIN. It works with and without stored users.</summary>
public static class AccessExtensions
{
    /// <summary>Logs in a user of a level, who is logged out when idle like any other.</summary>
    public static void LogIn(this UiHarness ui, AccessLevel level, string name = "Tester") =>
        ui.Run(() => ui.Screen.Access.LogIn(new ScreenUser(name, level)));

    /// <summary>Logs the user out.</summary>
    public static void LogOut(this UiHarness ui) => ui.Run(ui.Screen.Access.LogOut);
}
