using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Docs;

public class KioskGuideTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_payment_thanks_its_own_visitor_or_is_refunded(bool leaves)
    {
        var terminal = new FakeTerminal();
        using var ui = StartPayment(terminal, _ => { });
        if (leaves)
        {
            ui.PressKey(Key.Back);
            ui.Tap("Buy");
        }

        ui.Run(terminal.Charged.SetResult);

        Assert.Equal(
            (leaves ? typeof(PayPage) : typeof(ThanksPage), leaves),
            (ui.Screen.Navigator.Current.GetType(), terminal.HasRefunded)
        );
    }

    [Fact]
    public void A_payment_is_refunded_if_the_next_page_cannot_be_built()
    {
        var terminal = new FakeTerminal();
        using var ui = StartPayment(terminal, services =>
            services.AddScoped<Dispenser>(_ => throw new IOException("Jammed."))
        );

        var failure = Assert.Throws<UiTestException>(() => ui.Run(terminal.Charged.SetResult));

        Assert.Contains("Jammed.", failure.Message);
        Assert.True(terminal.HasRefunded);
    }

    [Fact]
    public void A_payment_is_refunded_if_the_screen_stops_during_the_charge()
    {
        var terminal = new FakeTerminal();
        var ui = StartPayment(terminal, _ => { });
        ui.Screen.Stopping.Register(() => _ = ChargeLaterAsync());

        ui.Dispose();

        Assert.True(terminal.HasRefunded);

        async Task ChargeLaterAsync()
        {
            await Task.Delay(Ms(200), ui.Time);
            terminal.Charged.SetResult();
        }
    }

    [Fact]
    public async Task A_visit_answers_that_its_visitor_has_gone_once_the_screen_has_stopped()
    {
        var ui = UiHarness.Host(services => KioskSamples.Register(services, _ => { }));
        ui.Run(() => ui.Screen.Navigator.Push(new Page()));
        var visit = ui.Screen.Visit;
        ui.Dispose();

        Assert.False(await visit.InvokeAsync(_ => Assert.Fail("It ran.")));
    }

    [Fact]
    public void The_corner_opens_the_service_page_and_presses_beep()
    {
        List<Feedback> beeps = [];
        using var ui = UiHarness.Host(services =>
        {
            KioskSamples.Register(services, beeps.Add);
            services.AddTft28Ui().UseShell<ServiceShell>();
        });

        ui.Press(new Point(20, 20));
        ui.Advance(Ms(3100));
        ui.Release();

        Assert.IsType<ServicePage>(ui.Screen.Navigator.Current);
        Assert.Equal([Feedback.Click], beeps);
    }

    private static UiHarness StartPayment(ITerminal terminal, Action<IServiceCollection> configure)
    {
        var ui = UiHarness.Host(services =>
        {
            KioskSamples.Register(services, _ => { });
            services.AddSingleton(terminal);
            configure(services);
        });
        ui.Tap("Buy");
        ui.Tap("Pay");
        return ui;
    }

    private sealed class FakeTerminal : ITerminal
    {
        public TaskCompletionSource Charged { get; } = new();

        public bool HasRefunded { get; private set; }

        public Task ChargeAsync(decimal amount) => Charged.Task;

        public Task RefundAsync(decimal amount)
        {
            HasRefunded = true;
            return Task.CompletedTask;
        }
    }
}
