namespace Tft28.Ui.Tests.Widgets;

public sealed class BoundMeterTests
{
    private readonly Meter _sensor = new() { Volts = 5 };
    private readonly Readout _readout = new() { StaleAfter = Ms(1000) };

    [Fact]
    public void A_value_of_unknown_age_is_stale_until_its_source_speaks()
    {
        var lamp = new Lamp("Door") { StaleAfter = Ms(1000) };
        var unwatched = new Readout();
        using var ui = UiHarness.Show(new Column { _readout, lamp, unwatched }.Bind(_sensor, (_, sensor) =>
            {
                _readout.Value = sensor.Volts;
                lamp.Value = sensor.Volts > 10;
                unwatched.Value = sensor.Volts;
            }));
        Assert.Equal(
            [MeterState.Stale, MeterState.Stale, MeterState.Live],
            [_readout.State, lamp.State, unwatched.State]
        );

        ui.Run(() => _sensor.Volts = 5);

        Assert.Equal([MeterState.Live, MeterState.Live], [_readout.State, lamp.State]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_new_language_or_a_return_to_the_screen_leaves_the_age_as_it_is(bool returns)
    {
        var column = new Column { _readout.Bind(_sensor, (readout, sensor) => readout.Value = sensor.Volts) };
        using var ui = UiHarness.Show(column);
        ui.Run(() => _sensor.Volts = 6);
        ui.Advance(Ms(600));

        if (returns)
        {
            ui.Run(() => column.Children.Clear());
            ui.Run(() => column.Add(_readout));
        }
        else
        {
            ui.Run(() => ui.Screen.Culture = Phrases.German);
        }

        Assert.Equal(MeterState.Live, _readout.State);
        ui.Advance(Ms(500));
        Assert.Equal(MeterState.Stale, _readout.State);
    }

    [Fact]
    public void What_an_observable_replays_is_no_new_sample()
    {
        var source = new Replaying();
        using var ui = UiHarness.Show(_readout.Bind(source, (readout, volts) => readout.Value = volts));
        Assert.Equal(MeterState.Stale, _readout.State);

        ui.Run(() => source.Observer.OnNext(5));

        Assert.Equal(MeterState.Live, _readout.State);
    }

    private sealed class Replaying : IObservable<double>, IDisposable
    {
        public IObserver<double> Observer { get; private set; }

        public IDisposable Subscribe(IObserver<double> observer)
        {
            Observer = observer;
            observer.OnNext(5);
            return this;
        }

        public void Dispose() => Observer = null;
    }
}
