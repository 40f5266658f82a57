using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>Asks for one user's PIN, and counts the tries against that user alone.</summary>
internal sealed class PinCheckPage : Page
{
    public PinCheckPage(Users users, Account account, Action<ScreenUser> accepted)
    {
        var pad = new PinPad(users.Pins.LockoutOf(account), (pin, _) => users.CheckAsync(account, pin))
        {
            MaxLength = UserRules.MaxPinLength,
        };
        pad.Accepted += (_, _) =>
        {
            // The name or the level may have changed since the page opened.
            if (users.Refresh(account) is { } current)
            {
                accepted(current.ToUser());
            }
        };
        Kind = PageKind.FullScreen;
        Header = new TitleBar(account.Name).Verbatim();
        Content = pad;
        FirstFocus = pad;
    }
}
