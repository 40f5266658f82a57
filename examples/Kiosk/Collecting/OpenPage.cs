namespace Kiosk;

internal sealed class OpenPage : Page
{
    public OpenPage(Pickup pickup)
    {
        Header = new TitleBar("Your parcel").Localize();
        Content = new Column
        {
            new Row
            {
                Grow = 1,
                Children =
                {
                    new Card
                    {
                        Width = 96,
                        Gap = 0,
                        Justify = Align.Center,
                        Children =
                        {
                            new Label("Locker") { Role = TextRole.Caption, TextAlignment = Align.Center }.Localize(),
                            new Label
                            {
                                Number = pickup.Parcel!.Locker,
                                Role = TextRole.Display,
                                Foreground = Brush.Accent,
                                TextAlignment = Align.Center,
                            },
                        },
                    },
                    new Card
                    {
                        Grow = 1,
                        Gap = 0,
                        Justify = Align.Center,
                        Children =
                        {
                            new Label("Parcel") { Role = TextRole.Caption }.Localize(),
                            new Label(pickup.Parcel.Number),
                            new Label("Collected by")
                            {
                                Role = TextRole.Caption,
                                Margin = new Insets(0, 8, 0, 0),
                            }.Localize(),
                            new Label(pickup.Name) { MaxLines = 1, MinFontSize = 11 },
                        },
                    },
                },
            },
            new Button("Open", OpenAsync)
            {
                Icon = Icons.Unlock,
                Kind = ButtonKind.Primary,
                Height = 56,
            }.Localize(),
        };

        async Task OpenAsync()
        {
            if (
                await Navigator
                    .Push<WaitPage>("Opening your locker…", (CancellationToken token) => pickup.OpenAsync(token))
                    .ResultAsync()
            )
            {
                Navigator.Replace<ReceiptPage>();
            }
        }
    }
}
