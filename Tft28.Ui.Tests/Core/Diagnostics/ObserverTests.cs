using Microsoft.Extensions.Logging.Testing;

namespace Tft28.Ui.Tests.Core;

public class ObserverTests
{
    private static readonly Rect Place = new(30, 40, 20, 10);

    private readonly Box _box = At(Place, new Box(Red));

    [Fact]
    public void An_observer_hears_of_the_damage_the_windows_and_the_commands_that_the_panel_gets()
    {
        using var ui = UiHarness.Show(new Stack { _box, At(new(90, 90, 5, 5), new Box(Red)) });
        var listener = new Listener(ui);
        var trace = ui.Module.StartTrace();
        var before = ui.Module.Sent;

        ui.Run(() => _box.Color = Blue);
        ui.Run(() => _box.Color = Green);

        Assert.Equal([Place, Place], listener.Damage);
        Assert.Equal([Place, Place], listener.Windows);
        Assert.Equal(800, listener.Bytes);
        Assert.Equal((ui.Module.Sent - before).BusMilliseconds, listener.BusTime.TotalMilliseconds, 0.001);
        Assert.Equal(["2A 00 1E 00 31", "2B 00 28 00 31", "2C (400 bytes)", "2C (400 bytes)"], trace.Lines());
        Assert.Equal(trace.Lines().Select(line => (line, false)), listener.Commands);
    }

    [Fact]
    public void The_panels_upkeep_is_marked_as_such()
    {
        using var ui = UiHarness.Show(_box, new() { Refresh = TimeSpan.FromSeconds(2) });
        var listener = new Listener(ui);

        ui.Advance(TimeSpan.FromSeconds(3));

        Assert.NotEmpty(listener.Commands);
        Assert.All(listener.Commands, command => Assert.True(command.IsRefresh));
        Assert.Equal(["command"], listener.Heard.Distinct());
    }

    [Fact]
    public void Observing_draws_and_sends_nothing_by_itself()
    {
        using var ui = UiHarness.Show(_box);
        var frames = ui.Screen.FrameCount;
        var before = ui.Module.Sent;

        var listener = new Listener(ui);
        ui.Advance(TimeSpan.FromSeconds(1));

        Assert.Equal((frames, before), (ui.Screen.FrameCount, ui.Module.Sent));
        Assert.Empty(listener.Heard);
    }

    [Fact]
    public void When_the_last_observer_has_left_nothing_more_is_gathered()
    {
        using var ui = UiHarness.Show(_box);
        var first = new Listener(ui);
        var second = new Listener(ui);

        first.Lease.Dispose();
        ui.Run(() => _box.Color = Blue);
        second.Lease.Dispose();
        ui.Run(() => _box.Color = Green);

        Assert.Empty(first.Heard);
        Assert.Single(second.Damage);
        Assert.Null(ui.Screen.Observation);
        Assert.Null(ui.Screen.Flusher.Listener);
    }

    [Fact]
    public void An_observer_that_throws_is_logged_and_dropped_and_the_display_is_not_blamed()
    {
        var log = new FakeLogger();
        using var ui = UiHarness.Show(_box, new() { Logger = log });
        ui.Run(() => ui.Screen.Observe(new Thrower()));

        ui.Run(() => _box.Color = Blue);
        ui.Run(() => _box.Color = Green);

        Assert.Single(log.Collector.GetSnapshot(), entry => entry.Exception is NotSupportedException);
        Assert.Equal(0, ui.Screen.Status.Recoveries);
    }

    private sealed class Thrower : IScreenObserver
    {
        public void OnCommand(Dcs command, ReadOnlySpan<byte> data, bool isAnswer, bool isRefresh) =>
            throw new NotSupportedException();
    }
}
