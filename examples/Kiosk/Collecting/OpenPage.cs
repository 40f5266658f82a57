namespace Kiosk;

internal sealed class OpenPage : Page
{
    private readonly Pickup _pickup;

    public OpenPage(Pickup pickup)
    {
        _pickup = pickup;
        var parcel = pickup.Parcel!;
        var cards = new Row
        {
            Grow = 1,
            Children = { CreateLockerCard(parcel), CreateParcelCard(parcel, pickup.Name) },
        };
        var open = new Button("Open", OpenAsync)
        {
            Icon = Icons.Unlock,
            Kind = ButtonKind.Primary,
            Height = 56,
        };

        Header = new TitleBar("Your parcel");
        Content = new Column { cards, open };
    }

    private static Card CreateLockerCard(Parcel parcel)
    {
        var caption = new Label("Locker") { Role = TextRole.Caption, TextAlignment = Align.Center };
        var number = new Label
        {
            Number = parcel.Locker,
            Role = TextRole.Display,
            Foreground = Brush.Accent,
            TextAlignment = Align.Center,
        };
        return new Card
        {
            Width = 96,
            Gap = 0,
            Justify = Align.Center,
            Children = { caption, number },
        };
    }

    private static Card CreateParcelCard(Parcel parcel, string collector)
    {
        var numberCaption = new Label("Parcel") { Role = TextRole.Caption };
        var number = new Label(parcel.Number).Verbatim();
        var nameCaption = new Label("Collected by") { Role = TextRole.Caption, Margin = new Insets(0, 8, 0, 0) };
        var name = new Label(collector) { MaxLines = 1, MinFontSize = 11 }.Verbatim();
        return new Card
        {
            Grow = 1,
            Gap = 0,
            Justify = Align.Center,
            Children = { numberCaption, number, nameCaption, name },
        };
    }

    private async Task OpenAsync()
    {
        Func<CancellationToken, Task> call = _pickup.OpenAsync;
        var succeeded = await Navigator.Push<WaitPage>("Opening your locker…", call).ResultAsync();
        if (succeeded)
        {
            Navigator.Replace<ReceiptPage>();
        }
    }
}
