using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>A user as a row of a menu.</summary>
internal static class UserItem
{
    public static MenuItem Create(ScreenUser user, Action open) =>
        new MenuItem(user.Name, open) { Icon = Icons.Person }
            .Verbatim()
            .Localize(item => item.Hint = item.Translate(user.Level.ToString()));
}
