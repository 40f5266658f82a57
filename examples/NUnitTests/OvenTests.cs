using Microsoft.Extensions.DependencyInjection;
using NUnit.Framework;
using Tft28.Ui.Testing;
using Tft28.Ui.Widgets;

namespace NUnitTests;

[Parallelizable(ParallelScope.All)]
public class OvenTests
{
    [Test]
    public void The_page_shows_what_the_sampler_reads()
    {
        var thermometer = new FakeThermometer { Celsius = 180 };
        using var ui = UiHarness.Host(
            (services, configuration) => services.AddOven(configuration).UseFake<IThermometer>(thermometer),
            new() { Configuration = { ["Oven:Name"] = "Left oven" } }
        );

        ui.Advance(TimeSpan.FromSeconds(3));

        Assert.That(thermometer.Reads, Is.EqualTo(3));
        ui.MatchSnapshot("warm", masks: ["clock"]);
        ui.MatchTextSnapshot("warm", masks: ["clock"]);
    }

    [Test]
    public async Task A_test_may_await_between_its_steps()
    {
        var thermometer = new FakeThermometer { Celsius = 20 };
        using var ui = Start(thermometer);

        thermometer.Celsius = await Task.Run(() => 21);
        ui.Advance(TimeSpan.FromSeconds(1));
        await Task.Yield();
        ui.Tap("Heat");

        Assert.That(ui.Find<Label>("temperature").Text, Is.EqualTo("21 °C"));
        Assert.That(ui.Services.GetRequiredService<Oven>().IsHeating, Is.True);
    }

    [Test]
    public void An_oven_that_is_too_hot_cannot_be_heated()
    {
        using var ui = Start(new() { Celsius = 260 });
        ui.Advance(TimeSpan.FromSeconds(1));

        Assert.That(() => ui.Tap("Heat"), Throws.TypeOf<UiTestException>().With.Message.EndsWith("it is disabled."));
    }

    [Test]
    public void A_steady_oven_leaves_the_wire_alone_and_a_tap_is_cheap()
    {
        using var ui = Start(new() { Celsius = 180 });
        ui.Advance(TimeSpan.FromSeconds(1));

        ui.VerifyBudget(WireBudget.Nothing, TimeSpan.FromSeconds(10));
        ui.VerifyBudget(new() { Bytes = 45_000, BusMilliseconds = 40 }, () => ui.Tap("Heat"));
    }

    [Test]
    public void A_sensor_that_breaks_the_sampler_fails_the_test()
    {
        using var ui = Start(new() { Celsius = null });

        Assert.That(
            () => ui.Advance(TimeSpan.FromSeconds(1)),
            Throws.TypeOf<UiTestException>().With.Message.EqualTo("Sampler threw: The sensor does not answer.")
        );
    }

    private static UiHarness Start(FakeThermometer thermometer) =>
        UiHarness.Host((services, configuration) => services.AddOven(configuration).UseFake<IThermometer>(thermometer));

    private sealed class FakeThermometer : IThermometer
    {
        public double? Celsius { get; set; }

        public int Reads { get; private set; }

        public double ReadCelsius()
        {
            Reads++;
            return Celsius ?? throw new IOException("The sensor does not answer.");
        }
    }
}
