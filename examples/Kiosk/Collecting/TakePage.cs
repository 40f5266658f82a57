namespace Kiosk;

/// <summary>The last page, on whose map the visitor's door swings open.</summary>
internal sealed class TakePage : Page
{
    private readonly Visit _visit;
    private readonly CabinetMap _map;
    private readonly int _locker;

    public TakePage(Pickup pickup, Visit visit)
    {
        _visit = visit;
        _locker = pickup.Parcel!.Locker;
        _map = new CabinetMap(_locker);
        var receipt = new Button("Your receipt", () => Navigator.Push<ReceiptDialog>())
        {
            Icon = Icons.QrCode,
            IsIconOnly = true,
            Width = 48,
        };
        var finish = new Button("Finish", visit.End) { Kind = ButtonKind.Primary, Grow = 1 };
        var buttons = new Row { Height = 48, Children = { finish, receipt } };

        Header = Step.Take.Marks(progress: 1);
        Padding = 10;
        Content = new CabinetLayout(_map, CreateMessage(), buttons);
    }

    /// <summary>The door waits until the page has come in, so that its swing is seen.</summary>
    protected override void OnAttached() => After(2 * Theme.Motion, () => _map.Open(_locker));

    /// <summary>There is no way back from an open door, so a Back key finishes.</summary>
    protected override Task<bool> CanLeaveAsync()
    {
        _visit.End();
        return Task.FromResult(false);
    }

    private Column CreateMessage()
    {
        var title = new Label(Translate("Locker {0} is open", _locker)) { Style = new(24, FontWeight.SemiBold) };
        var hint = new Label("Take your parcel and close the door.") { Foreground = Brush.Muted };
        return new Column
        {
            Gap = 4,
            Justify = Align.Center,
            Children = { title, hint },
        };
    }
}
