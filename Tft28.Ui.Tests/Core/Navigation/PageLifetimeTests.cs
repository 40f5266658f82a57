using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Tests.Core;

public class PageLifetimeTests
{
    [Fact]
    public void A_thousand_closed_pages_are_collected_with_each_scope_disposed_once_and_no_listener_left()
    {
        var meter = new Meter();
        var disposals = new List<int>();
        using var services = new ServiceCollection()
            .AddSingleton(meter)
            .AddSingleton(disposals)
            .AddScoped<Lease>()
            .BuildServiceProvider();
        using var ui = UiHarness.Show<Page>(
            new()
            {
                Module = ModelNamed("st7735-128x128"),
                Services = services,
                Theme = Theme.Dark with { Motion = Ms(20) },
            }
        );
        ui.Turn(1);

        var pages = Enumerable.Range(0, 1000).Select(_ => OpenAndClose(ui, meter)).ToList();
        GC.Collect();

        Assert.Equal(-1, pages.FindIndex(page => page.IsAlive));
        Assert.Equal(Enumerable.Repeat(1, 1000), disposals);
        Assert.Equal((0, Clock.Never), (meter.Listeners, ui.Screen.Loop.Step()));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference OpenAndClose(UiHarness ui, Meter meter)
    {
        ui.Screen.Post(() => ui.Screen.Navigator.Push<BusyPage>());
        ui.Advance(Ms(40));
        var page = ui.Screen.Navigator.Current;
        meter.Volts++;
        Assert.True(meter.Listeners > 0 && ui.Screen.Focus.IsWithin(page));
        ui.Run(page.Close);
        return new(page);
    }

    private sealed class Lease(List<int> disposals) : IDisposable
    {
        private int _count;

        public void Dispose() => disposals.Add(++_count);
    }

    private sealed class BusyPage : Page
    {
        public BusyPage(Meter meter, Lease lease)
        {
            Assert.NotNull(lease);
            var neverShown = new Column
            {
                new Spinner(),
                new Label().Bind(meter, (label, m) => label.Number = m.Volts),
            };
            Header = new TitleBar("Busy");
            Content = new Tabs
            {
                new Tab("A", new Row { new Spinner(), new Label().Bind(meter, (label, m) => label.Number = m.Volts) }),
                new Tab("B", neverShown),
            };
            Every(Ms(10), () => Name = $"{meter.Volts}");
        }

        protected override void OnAttached() =>
            RunAndReport(() => AnimateAsync(TimeSpan.FromHours(1), t => Name = $"{t}", cancellationToken: Closing));
    }
}
