namespace Tft28.Ui.Tests.Core;

public sealed class PageClosingTests() : ClosingRig(typeof(Valve))
{
    public static TheoryData<WorkStyle, string> Closings =>
        new MatrixTheoryData<WorkStyle, string>(
            Enum.GetValues<WorkStyle>(),
            ["close", "back", "home", "replace", "reset", "content", "stop"]
        );

    private Navigator Navigator => Ui.Screen.Navigator;

    [Theory]
    [MemberData(nameof(Closings))]
    public void The_work_ends_before_the_scope_goes_however_the_page_closes(WorkStyle style, string way)
    {
        Ui.Run(() => Navigator.Push<FillDialog>(style));
        var dialog = Navigator.Current;

        Action close = way switch
        {
            "close" => () => Ui.Run(dialog.Close),
            "back" => () => Ui.PressKey(Key.Back),
            "home" => () => Ui.Run(Navigator.GoHome),
            "replace" => () => Ui.Run(() => Navigator.Replace<Page>()),
            "reset" => () => Ui.Run(() => Navigator.Reset<Page>()),
            "content" => () => Ui.Run(() => Ui.Screen.Content = new Label("Other")),
            _ => Ui.Dispose,
        };
        close();
        if (way != "stop")
        {
            Ui.Advance(Ms(200));
        }

        Assert.Equal(["valve closed", "valve disposed"], Events);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("Sync")]
    [InlineData("Action")]
    [InlineData("Handler")]
    public void A_handler_that_closes_its_own_dialog_keeps_the_scope_until_it_returns(string button)
    {
        Ui.Run(() => Navigator.Push<ButtonsDialog>());

        Ui.Tap(button);
        Ui.Advance(Ms(200));

        Assert.Equal(["valve closed", "valve disposed"], Events);
    }

    [Fact]
    public void A_page_keeps_its_scope_for_the_work_of_a_dialog_that_borrowed_its_service()
    {
        Ui.Run(() => Navigator.Push<ButtonsDialog>());
        var valve = ((ButtonsDialog)Navigator.Current).Valve;
        Ui.Run(() => Navigator.Push(new FillDialog(WorkStyle.RunAndReport, valve)));

        Ui.Run(Navigator.GoHome);
        Ui.Advance(Ms(200));

        Assert.Equal(["valve closed", "valve disposed"], Events);
    }

    [Fact]
    public void A_page_does_not_wait_for_the_work_of_one_that_stays_open()
    {
        Ui.Run(() => Navigator.Push<FillDialog>(WorkStyle.AsyncVoid));
        Ui.Run(() => Navigator.Push<ButtonsDialog>());

        Ui.Run(Navigator.Current.Close);

        Assert.Equal(["valve disposed"], Events);
    }

    [Fact]
    public void Work_that_overstays_is_named_once_and_its_scope_goes_in_time()
    {
        Ui.Run(() => Navigator.Push<ButtonsDialog>());

        Ui.Tap("Deaf");
        Ui.Advance(Ms(3800));
        Assert.Empty(Events.Concat(Warnings));
        Ui.Advance(Ms(300));
        Assert.Equal(["valve disposed"], Events);
        Ui.Advance(Ms(60_000));

        Assert.StartsWith(
            "Work that ButtonsDialog began has outlasted",
            Assert.Single(Warnings),
            StringComparison.Ordinal
        );
    }

    private sealed class Valve(List<string> events) : IDisposable
    {
        public void Close() => events.Add("valve closed");

        public void Dispose() => events.Add("valve disposed");
    }

    private sealed class FillDialog : WorkingPage
    {
        private readonly Valve _valve;

        public FillDialog(WorkStyle style, Valve valve)
            : base(style)
        {
            _valve = valve;
            Kind = PageKind.Dialog;
        }

        protected override async Task WorkAsync(Screen screen)
        {
            try
            {
                await Task.Delay(Timeout.InfiniteTimeSpan, screen.Clock.Time, Closing);
            }
            finally
            {
                await Task.Delay(Ms(200), screen.Clock.Time);
                _valve.Close();
            }
        }
    }

    private sealed class ButtonsDialog : Page
    {
        public ButtonsDialog(Valve valve)
        {
            Valve = valve;
            Kind = PageKind.Dialog;
            var handler = new Button("Handler");
            handler.Clicked += async (_, _) => await CloseAfterAsync(Ms(200));
            Content = new Column
            {
                new Button("Sync", CloseAtOnce),
                new Button("Action", () => CloseAfterAsync(Ms(200))),
                handler,
                new Button("Deaf", () => CloseAfterAsync(Timeout.InfiniteTimeSpan)),
            };
        }

        public Valve Valve { get; }

        private void CloseAtOnce()
        {
            Close();
            Valve.Close();
        }

        private async Task CloseAfterAsync(TimeSpan delay)
        {
            var time = Screen.Clock.Time;
            Close();
            await Task.Delay(delay, time);
            Valve.Close();
        }
    }
}
