using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.SystemPages;

/// <summary>Only <see cref="IDeviceInfo"/> is asked for, since the others would call the real bus.</summary>
public sealed class ServiceChoiceTests
{
    [Theory]
    [InlineData("Tft28:Simulator:Enabled", "true", true)]
    [InlineData("Tft28:Bridge", "ft232h", true)]
    [InlineData("Tft28:Remote:Enabled", "true", false)]
    [InlineData("Tft28:Module", "no such module", false)]
    public void The_simulator_and_a_bridge_get_the_fakes_and_a_board_does_not(string key, string value, bool isFake)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Elsewhere every service is a fake.");
        var services = new ServiceCollection();
        services.AddSingleton<IConfiguration>(
            new ConfigurationBuilder().AddInMemoryCollection([new(key, value)]).Build()
        );
        services.AddTft28Storage("oven").AddSystemPages();
        services.AddTft28Ui().UseHomePage(_ => new Page());
        using var provider = services.BuildServiceProvider();

        Assert.IsType(isFake ? typeof(FakeDeviceInfo) : typeof(DeviceInfo), provider.GetRequiredService<IDeviceInfo>());
    }

    [Fact]
    public void The_harness_gets_the_fakes_that_its_tests_can_ask_for()
    {
        using var ui = ClockRig.Start(_ => new Label("Oven"));

        Assert.Same(ui.Service<FakeSystemTime>(), ui.Service<ISystemTime>());
        Assert.Same(ui.Service<FakePower>(), ui.Service<IPower>());
    }
}
