namespace Kiosk;

internal sealed class OpenPage : Page
{
    private readonly Pickup _pickup;

    public OpenPage(Pickup pickup)
    {
        _pickup = pickup;
        var parcel = pickup.Parcel!;
        var facts = new Row
        {
            Gap = 16,
            VerticalAlignment = Align.Center,
            Children = { CreateLocker(parcel), CreateParcel(parcel, pickup.Name) },
        };
        var open = new Button("Open", OpenAsync)
        {
            Icon = Icons.Unlock,
            Kind = ButtonKind.Primary,
            Height = 48,
        };

        Header = new Column { Gap = 0, Children = { Step.Open.Marks(), new TitleBar("Your parcel") } };
        Padding = new Insets(10, 4, 10, 10);
        Content = new CabinetLayout(new CabinetMap(parcel.Locker), facts, open);
    }

    private static Column CreateLocker(Parcel parcel)
    {
        var caption = new Label("Locker") { Role = TextRole.Caption };
        var number = new Label
        {
            Number = parcel.Locker,
            Role = TextRole.Display,
            Foreground = Brush.Accent,
        };
        return new Column { Gap = 0, Children = { caption, number } };
    }

    private static Column CreateParcel(Parcel parcel, string collector)
    {
        var numberCaption = new Label("Parcel") { Role = TextRole.Caption };
        var number = new Marquee(parcel.Number).Verbatim();
        var nameCaption = new Label("Collected by")
        {
            Role = TextRole.Caption,
            MaxLines = 1,
            MinFontSize = 12,
            Margin = new Insets(0, 6, 0, 0),
        };
        var name = new Marquee(collector).Verbatim();
        return new Column
        {
            Grow = 1,
            Gap = 0,
            Children = { numberCaption, number, nameCaption, name },
        };
    }

    private async Task OpenAsync()
    {
        Func<CancellationToken, Task> call = _pickup.OpenAsync;
        var succeeded = await Navigator.Push<WaitPage>(Step.Open, "Opening your locker…", call).ResultAsync();
        if (succeeded)
        {
            Navigator.Replace<TakePage>();
        }
    }
}
