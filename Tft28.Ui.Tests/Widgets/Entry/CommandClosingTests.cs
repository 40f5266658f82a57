using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Testing;

namespace Tft28.Ui.Tests.Widgets;

/// <summary>A command that is on its way when its page closes, or the screen stops.</summary>
public sealed class CommandClosingTests : IDisposable
{
    private readonly List<string> _events = [];
    private readonly FakeLogger _log = new();
    private readonly ServiceProvider _services;
    private readonly UiHarness _ui;

    public CommandClosingTests()
    {
        _services = new ServiceCollection().AddSingleton(_events).AddScoped<Valve>().BuildServiceProvider();
        _ui = UiHarness.Show<Page>(new() { Services = _services, Logger = _log });
    }

    private IEnumerable<string> Warnings =>
        _log.Collector.GetSnapshot().Where(entry => entry.Level >= LogLevel.Warning).Select(entry => entry.Message);

    public void Dispose()
    {
        _ui.Dispose();
        _services.Dispose();
    }

    [Theory]
    [InlineData(4800, 5000)]
    [InlineData(20_000, 30_000)]
    public void A_closed_page_keeps_its_scope_for_a_command_that_is_within_its_time(int takesMs, int timeoutMs)
    {
        SwitchOn(Ms(takesMs), Ms(timeoutMs));

        _ui.Run(_ui.Screen.Navigator.GoHome);
        _ui.Advance(Ms(takesMs + 100));

        Assert.Equal(["opened", "disposed"], _events);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_command_that_times_out_on_a_closed_page_cleans_up_before_the_scope_goes()
    {
        SwitchOn(Timeout.InfiniteTimeSpan, Ms(8000));

        _ui.Run(_ui.Screen.Navigator.GoHome);
        _ui.Advance(Ms(8300));

        Assert.Equal(["called off", "disposed"], _events);
        Assert.StartsWith("The command of", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_page_whose_disposal_waits_for_a_slow_command_is_not_blamed()
    {
        SwitchOn(Ms(20_000), Ms(30_000));
        _ui.Run(_ui.Screen.Navigator.GoHome);

        _ui.Run(() => _ui.Screen.Navigator.Push<SlowlyDisposedPage>(_ui.Screen));
        _ui.Run(_ui.Screen.Navigator.GoHome);
        _ui.Advance(Ms(21_000));

        Assert.Equal(["opened", "disposed", "other page disposed"], _events);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_stop_cancels_a_command_so_that_nothing_comes_on_afterwards(bool closesEarlier)
    {
        SwitchOn(Ms(2000), Ms(5000));
        if (closesEarlier)
        {
            _ui.Run(_ui.Screen.Navigator.GoHome);
        }

        _ui.Dispose();

        Assert.Equal(["called off", "disposed"], _events);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void The_stop_lets_an_off_arrive()
    {
        var output = new Switch("Output") { Value = true };
        output.Command = async (isOn, token) =>
        {
            await Task.Delay(Ms(2000), _ui.Time, token);
            _events.Add(isOn ? "on" : "off");
        };
        _ui.Run(() => _ui.Screen.Content = new Column { output });
        _ui.Tap(output);

        _ui.Dispose();

        Assert.Equal(["off"], _events);
    }

    private void SwitchOn(TimeSpan takes, TimeSpan timeout)
    {
        _ui.Run(() => _ui.Screen.Navigator.Push<ValvePage>(takes));
        var valve = _ui.Find<Switch>();
        _ui.Run(() => valve.CommandTimeout = timeout);
        _ui.Tap("Valve");
    }

    private sealed class Valve(List<string> events) : IDisposable
    {
        public async Task OpenAsync(TimeSpan takes, TimeProvider time, CancellationToken token)
        {
            try
            {
                await Task.Delay(takes, time, token);
                events.Add("opened");
            }
            catch (OperationCanceledException)
            {
                await Task.Delay(Ms(200), time, CancellationToken.None);
                events.Add("called off");
                throw;
            }
        }

        public void Dispose() => events.Add("disposed");
    }

    private sealed class ValvePage : Page
    {
        public ValvePage(TimeSpan takes, Valve valve) =>
            Content = new Column
            {
                new Switch("Valve") { Command = (_, token) => valve.OpenAsync(takes, Screen.Clock.Time, token) },
            };
    }

    private sealed class SlowlyDisposedPage(Screen screen, List<string> events) : Page, IAsyncDisposable
    {
        public async ValueTask DisposeAsync()
        {
            await Task.Delay(Ms(200), screen.Clock.Time);
            events.Add("other page disposed");
        }
    }
}
