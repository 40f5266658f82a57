namespace Kiosk;

internal sealed class ReceiptPage : Page
{
    private readonly Visit _visit;

    public ReceiptPage(Pickup pickup, Visit visit)
    {
        _visit = visit;
        var body = new Row { Grow = 1, Children = { CreateMessage(pickup), CreateReceipt(pickup) } };
        var finish = new Button("Finish", visit.End) { Kind = ButtonKind.Primary };

        Padding = 12;
        Content = new Column { body, finish };
    }

    /// <summary>There is no way back from an open door, so a Back key finishes.</summary>
    protected override Task<bool> CanLeaveAsync()
    {
        _visit.End();
        return Task.FromResult(false);
    }

    private static Column CreateReceipt(Pickup pickup)
    {
        var code = new QrCode(pickup.Receipt) { Width = 120, Height = 120 };
        var caption = new Label("Your receipt") { Role = TextRole.Caption, TextAlignment = Align.Center };
        return new Column { Gap = 4, Children = { code, caption } };
    }

    private Column CreateMessage(Pickup pickup)
    {
        var icon = new Icon(Icons.CheckCircle)
        {
            Size = 40,
            Foreground = Brush.Success,
            HorizontalAlignment = Align.Start,
        };
        var title = new Label(Translate("Locker {0} is open", pickup.Parcel!.Locker)) { Role = TextRole.Title };
        var hint = new Label("Take your parcel and close the door.") { Foreground = Brush.Muted };
        return new Column
        {
            Grow = 1,
            Gap = 6,
            Children = { icon, title, hint },
        };
    }
}
