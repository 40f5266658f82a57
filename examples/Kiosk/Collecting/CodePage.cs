namespace Kiosk;

internal sealed class CodePage : Page
{
    private const int CodeLength = 6;

    private readonly Pickup _pickup;
    private readonly Grid _body = new() { Gap = 0 };
    private readonly Column _texts;
    private readonly StepMarks _steps = Step.Code.Marks();
    private readonly TextField _code = new()
    {
        IsSecret = true,
        AllowedCharacters = "0123456789",
        MaxLength = CodeLength,
    };

    private readonly Keyboard _keys = new() { Layout = KeyboardLayout.Digits };
    private readonly Label _hint = new("Type the 6 digits from your message, or scan its code.")
    {
        Role = TextRole.Caption,
    };

    private readonly Row _refusal = CreateRefusal();

    public CodePage(Pickup pickup, Lockers lockers, KioskOptions options)
    {
        _pickup = pickup;
        _code.Keyboard = _keys;
        _code.Validate = text => text.Length == CodeLength ? null : Translate("Type all 6 digits");
        _code.ThemeOverride = theme => theme with { Body = theme.Px(new TextStyle(24, FontWeight.SemiBold)) };
        _code.Edited += (_, _) => OnEdited();
        _code.Submitted += (_, _) => Find(_code.Value);
        Scanned += (_, card) => FindCard(card);

        var sample = options.ShowsSampleCode ? SimulatedBackEnd.FirstWaitingCode(lockers) : null;
        var demo = new Label(Translate("Demo: {0}", sample ?? ""))
        {
            Role = TextRole.Caption,
            Foreground = Brush.Accent,
            IsVisible = sample is not null,
        };

        Header = new Column { Gap = 0, Children = { _steps, new TitleBar("Collection code") } };
        Padding = new Insets(4, 0, 4, 4);
        FirstFocus = _code;
        _texts = [_code, _hint, _refusal, demo];
        _body.Add(new ScrollView { Padding = new Insets(6, 0), Content = _texts });
        _body.Add(_keys);
        Content = _body;
    }

    /// <summary>The card takes the place of what was typed, so that its refusal stands under no other code.</summary>
    public void FindCard(string card)
    {
        _code.Value = "";
        _code.Revert();
        _steps.Progress = 0;
        Find(card);
    }

    /// <summary>The keys lie beside the code on a wide screen, and below it on a tall one.</summary>
    protected override Size Measure(Constraints limits)
    {
        var isWide = limits.MaxWidth > limits.MaxHeight;
        _body.Columns = isWide ? [Track.Star(), 168] : [Track.Star()];
        _body.Rows = isWide ? [Track.Star()] : [Track.Star(), 160];
        _texts.Gap = isWide ? null : 0;
        return base.Measure(limits);
    }

    private static Row CreateRefusal()
    {
        var icon = new Icon(Icons.Error)
        {
            Size = 18,
            Foreground = Brush.Danger,
            VerticalAlignment = Align.Start,
        };
        var text = new Label("No parcel is waiting for this code.")
        {
            Role = TextRole.Caption,
            Foreground = Brush.Danger,
            Grow = 1,
        };
        return new Row
        {
            Gap = 4,
            IsVisible = false,
            Children = { icon, text },
        };
    }

    private void OnEdited()
    {
        _steps.Progress = (double)_code.Text.Length / CodeLength;
        ShowRefusal(false);
    }

    private void Find(string code) => RunAndReport(() => FindAsync(code));

    private async Task FindAsync(string code)
    {
        Func<CancellationToken, Task> call = token => _pickup.FindAsync(code, token);
        var succeeded = await Navigator.Push<WaitPage>(Step.Code, "Looking for your parcel…", call).ResultAsync();
        if (!succeeded)
        {
            return;
        }

        ShowRefusal(_pickup.Parcel is null);
        if (_pickup.Parcel is not null)
        {
            Navigator.Replace<NamePage>();
        }
    }

    private void ShowRefusal(bool isRefused)
    {
        _refusal.IsVisible = isRefused;
        _hint.IsVisible = !isRefused;
    }
}
