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
        using var ui = UiHarness.Host(services =>
        {
            KioskSamples.Register(services, _ => { });
            services.AddSingleton<ITerminal>(terminal);
        });
        ui.Tap("Buy");
        ui.Tap("Pay");
        if (leaves)
        {
            ui.PressKey(Key.Back);
            ui.Tap("Buy");
        }

        ui.Run(terminal.Charged.SetResult);

        Assert.Equal((leaves ? typeof(PayPage) : typeof(ThanksPage), leaves), (ui.Screen.Navigator.Current.GetType(), terminal.HasRefunded));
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

    private sealed class FakeTerminal : ITerminal
    {
        public TaskCompletionSource Charged { get; } = new();

        public bool HasRefunded { get; private set; }

        public Task ChargeAsync(decimal amount) => Charged.Task;

        public Task RefundAsync(decimal amount) => Task.FromResult(HasRefunded = true);
    }
}
