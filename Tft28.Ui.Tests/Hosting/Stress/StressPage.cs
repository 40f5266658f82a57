namespace Tft28.Ui.Tests.Hosting;

/// <summary>Shows what the writers write, and holds a valve open until it closes.</summary>
internal sealed class StressPage : WorkingPage
{
    private readonly Valve _valve;
    private readonly StressTally _tally;
    private readonly Label _state = new("Open");

    public StressPage(WorkStyle style, PageKind kind, StressWriters writers, Valve valve, StressTally tally)
        : base(style)
    {
        _valve = valve;
        _tally = tally;
        Kind = kind;
        var handler = new Button("Handler") { Grow = 1 };
        handler.Clicked += async (_, _) => await ClickAsync();
        Content = new Column
        {
            new Row
            {
                _state,
                new Label { Format = "0 V" }.Bind(writers.Meter, (label, meter) => label.Number = meter.Volts),
            },
            new Readout { Feed = writers.Feed, Height = 40 },
            new Row { Height = 30 }.BindChildren(writers.Batches, batch => new Badge(batch)),
            new Row
            {
                Height = 120,
                Children =
                {
                    new Button("Action", ClickAsync) { Grow = 1 },
                    handler,
                },
            },
        };
    }

    protected override async Task WorkAsync(Screen screen)
    {
        _tally.Begun++;
        try
        {
            await Task.Delay(Timeout.InfiniteTimeSpan, screen.Clock.Time, Closing);
        }
        finally
        {
            CheckThread(screen);
            _state.Text = "Closing";
            await Task.Delay(Ms(30), screen.Clock.Time);
            await Task.Yield();
            CheckThread(screen);
            _tally.Check(!_valve.IsDisposed, "The scope was disposed of before the work had ended.");
            _tally.Ended++;
            _tally.EndedDuringStop += screen.Stopping.IsCancellationRequested ? 1 : 0;
        }
    }

    private Task ClickAsync()
    {
        _tally.Clicks++;
        _tally.Check(!Screen.Stopping.IsCancellationRequested, "A button acted during the stop.");
        return WorkAsync(Screen);
    }

    private void CheckThread(Screen screen) =>
        _tally.Check(
            Thread.CurrentThread.Name == "Tft28 UI",
            $"A finally ran on {Thread.CurrentThread.Name}; stopping: {screen.Stopping.IsCancellationRequested}."
        );

    public sealed class Valve : IDisposable
    {
        private readonly StressTally _tally;

        public Valve(StressTally tally)
        {
            _tally = tally;
            tally.ScopesOpened++;
        }

        public bool IsDisposed { get; private set; }

        public void Dispose()
        {
            IsDisposed = true;
            _tally.ScopesDisposed++;
        }
    }
}
