namespace Kiosk;

internal sealed class ReceiptPage : Page
{
    private readonly Visit _visit;

    public ReceiptPage(Pickup pickup, Visit visit)
    {
        _visit = visit;
        Padding = 12;
        Content = new Column
        {
            new Row
            {
                Grow = 1,
                Children =
                {
                    new Column
                    {
                        Grow = 1,
                        Gap = 6,
                        Children =
                        {
                            new Icon(Icons.CheckCircle)
                            {
                                Size = 40,
                                Foreground = Brush.Success,
                                HorizontalAlignment = Align.Start,
                            },
                            new Label { Role = TextRole.Title }.Localize(label =>
                                label.Text = Translate("Locker {0} is open", pickup.Parcel!.Locker)
                            ),
                            new Label("Take your parcel and close the door.") { Foreground = Brush.Muted }.Localize(),
                        },
                    },
                    new Column
                    {
                        Gap = 4,
                        Children =
                        {
                            new QrCode(pickup.Receipt) { Width = 120, Height = 120 },
                            new Label("Your receipt")
                            {
                                Role = TextRole.Caption,
                                TextAlignment = Align.Center,
                            }.Localize(),
                        },
                    },
                },
            },
            new Button("Finish", visit.End) { Kind = ButtonKind.Primary }.Localize(),
        };
    }

    /// <summary>There is no way back from an open door, so a Back key finishes.</summary>
    protected override Task<bool> CanLeaveAsync()
    {
        _visit.End();
        return Task.FromResult(false);
    }
}
