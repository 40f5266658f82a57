namespace Kiosk;

internal sealed class CodePage : Page
{
    private const int CodeLength = 6;

    private readonly Pickup _pickup;
    private readonly Label _hint = new Label("Type the 6 digits from your message, or scan its code.") { Role = TextRole.Caption }.Localize();
    private readonly Label _refusal = new Label("No parcel is waiting for this code.") { Foreground = Brush.Danger, IsVisible = false }.Localize();

    public CodePage(Pickup pickup, Lockers lockers, KioskOptions options)
    {
        _pickup = pickup;
        var keys = new Keyboard { Layout = KeyboardLayout.Digits, Width = 168 };
        var code = new TextField { Keyboard = keys, MaxLength = CodeLength, Validate = text => text.Length == CodeLength ? null : Translate("Type all 6 digits") };
        code.ThemeOverride = theme => theme with { Body = new(24, FontWeight.SemiBold) };
        code.Edited += (_, _) => ShowRefusal(false);
        code.Submitted += (_, _) => Find(code.Value);
        Scanned += (_, scan) => Find(scan);

        var sample = SimulatedBackEnd.Parcels.FirstOrDefault(pair => options.ShowsSampleCode && lockers.IsFull(pair.Value.Locker)).Key;
        var demo = new Label { Role = TextRole.Caption, Foreground = Brush.Accent, IsVisible = sample is not null }.Localize(label => label.Text = Translate("Demo: {0}", sample ?? ""));

        (Header, Padding, FirstFocus) = (new TitleBar("Collection code").Localize(), 4, code);
        Content = new Row { Gap = 0, Children = { new Column { Grow = 1, Padding = new Insets(6, 2), Children = { code, _hint, _refusal, demo } }, keys } };
    }

    public void Find(string code) => RunAndReport(async () =>
    {
        if (await Navigator.Push<WaitPage>("Looking for your parcel…", (CancellationToken token) => _pickup.FindAsync(code, token)).ResultAsync())
        {
            ShowRefusal(_pickup.Parcel is null);
            if (_pickup.Parcel is not null)
            {
                Navigator.Replace<NamePage>();
            }
        }
    });

    private void ShowRefusal(bool isRefused) => (_refusal.IsVisible, _hint.IsVisible) = (isRefused, !isRefused);
}
