namespace Kiosk;

internal sealed class CodePage : Page
{
    private const int CodeLength = 6;

    private readonly Pickup _pickup;
    private readonly Grid _body = new() { Gap = 0 };
    private readonly Column _words;
    private readonly TextField _code = new()
    {
        IsSecret = true,
        AllowedCharacters = "0123456789",
        MaxLength = CodeLength,
    };

    private readonly Keyboard _keys = new() { Layout = KeyboardLayout.Digits };
    private readonly Label _hint = new Label("Type the 6 digits from your message, or scan its code.")
    {
        Role = TextRole.Caption,
    }.Localize();
    private readonly Label _refusal = new Label("No parcel is waiting for this code.")
    {
        Foreground = Brush.Danger,
        IsVisible = false,
    }.Localize();

    public CodePage(Pickup pickup, Lockers lockers, KioskOptions options)
    {
        _pickup = pickup;
        _code.Keyboard = _keys;
        _code.Validate = text => text.Length == CodeLength ? null : Translate("Type all 6 digits");
        _code.ThemeOverride = theme => theme with { Body = new(24, FontWeight.SemiBold) };
        _code.Edited += (_, _) => ShowRefusal(false);
        _code.Submitted += (_, _) => Find(_code.Value);
        Scanned += (_, card) => FindCard(card);

        var sample = SimulatedBackEnd
            .Parcels.FirstOrDefault(pair => options.ShowsSampleCode && lockers.IsFull(pair.Value.Locker))
            .Key;
        var demo = new Label
        {
            Role = TextRole.Caption,
            Foreground = Brush.Accent,
            IsVisible = sample is not null,
        }.Localize(label => label.Text = Translate("Demo: {0}", sample ?? ""));

        Header = new TitleBar("Collection code").Localize();
        Padding = 4;
        FirstFocus = _code;
        _words = [_code, _hint, _refusal, demo];
        _body.Add(new ScrollView { Padding = new Insets(6, 2), Content = _words });
        _body.Add(_keys);
        Content = _body;
    }

    /// <summary>The card takes the place of what was typed, so that its refusal stands under no other code.</summary>
    public void FindCard(string card)
    {
        _code.Value = "";
        _code.Revert();
        Find(card);
    }

    private void Find(string code) =>
        RunAndReport(async () =>
        {
            if (
                await Navigator
                    .Push<WaitPage>("Looking for your parcel…", (CancellationToken token) =>
                        _pickup.FindAsync(code, token)
                    )
                    .ResultAsync()
            )
            {
                ShowRefusal(_pickup.Parcel is null);
                if (_pickup.Parcel is not null)
                {
                    Navigator.Replace<NamePage>();
                }
            }
        });

    /// <summary>The keys lie beside the code on a wide screen, and below it on a tall one.</summary>
    protected override Size Measure(Constraints limits)
    {
        var isWide = limits.MaxWidth > limits.MaxHeight;
        _body.Columns = isWide ? [Track.Star(), 168] : [Track.Star()];
        _body.Rows = isWide ? [Track.Star()] : [Track.Star(), 160];
        _words.Gap = isWide ? null : 2;
        return base.Measure(limits);
    }

    private void ShowRefusal(bool isRefused)
    {
        _refusal.IsVisible = isRefused;
        _hint.IsVisible = !isRefused;
    }
}
