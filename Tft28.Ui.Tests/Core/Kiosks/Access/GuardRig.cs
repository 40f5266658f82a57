namespace Tft28.Ui.Tests.Core;

/// <summary>A screen whose log-in is one button.</summary>
internal static class GuardRig
{
    public static UiHarness Guarded(Widget content) => Guarded(() => new Page { Content = content });

    public static UiHarness Guarded(Func<Page> home)
    {
        var ui = UiHarness.Show(new Page());
        ui.Screen.Access.LogInPage = level => new BadgePage(level);
        ui.Run(() => ui.Screen.Navigator.Reset(_ => home()));
        return ui;
    }

    public static AccessLevel? Asked(this UiHarness ui) => (ui.Screen.Navigator.Current as BadgePage)?.Level;

    public static void Decline(this UiHarness ui) => ui.PressKey(Key.Back);

    internal sealed class BadgePage : Page
    {
        public BadgePage(AccessLevel level)
        {
            Level = level;
            Content = new Button("Badge", () => Screen!.Access.LogIn(new("Ada", level)));
        }

        public AccessLevel Level { get; }
    }
}
