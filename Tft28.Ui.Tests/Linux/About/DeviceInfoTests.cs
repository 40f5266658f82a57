using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Linux;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class DeviceInfoTests
{
    [Fact]
    public async Task The_processors_sensor_is_preferred_and_a_fact_that_cannot_be_read_hides_no_other()
    {
        using var root = new TempFolder();
        root.Write("sys/class/thermal/thermal_zone0/type", "battery\n");
        root.Write("sys/class/thermal/thermal_zone0/temp", "21000\n");
        root.Write("sys/class/thermal/thermal_zone1/type", "cpu-thermal\n");
        root.Write("sys/class/thermal/thermal_zone1/temp", "48312\n");
        root.Write("proc/uptime", "rubbish");
        using var services = new ServiceCollection()
            .AddSingleton(new StateLocation(root["proc"]))
            .BuildServiceProvider();

        var facts = await new DeviceInfo(services) { Root = root[""] }.ReadAsync(TestEnds);

        Assert.Equal(48.312, facts.Temperature);
        Assert.Null(facts.Uptime);
        Assert.True(facts.FreeBytes > 0);
        Assert.DoesNotContain(IPAddress.Loopback, facts.Addresses);
    }
}
