using System.Globalization;
using System.Net.Sockets;
using System.Text;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Hosting;

[Collection<WholeProcess>]
public sealed class SystemdTests
{
    [Theory]
    [InlineData("", 0)]
    [InlineData("Required=false", 2)]
    public async Task Systemd_hears_of_readiness_and_is_pinged_unless_a_required_screen_is_blocked(
        string settings,
        int pingsWhileBlocked
    )
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "systemd exists only on Linux.");
        using var folder = new TempFolder();
        using var socket = new Socket(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified);
        socket.Bind(new UnixDomainSocketEndPoint(folder["notify"]));
        var id = Environment.ProcessId.ToString(CultureInfo.InvariantCulture);
        (string Name, string Value)[] variables =
        [
            ("NOTIFY_SOCKET", folder["notify"]),
            ("WATCHDOG_PID", id),
            ("WATCHDOG_USEC", "40000000"),
        ];
        var before = Array.ConvertAll(variables, variable =>
            (variable.Name, Value: Environment.GetEnvironmentVariable(variable.Name))
        );
        Array.ForEach(variables, variable => Environment.SetEnvironmentVariable(variable.Name, variable.Value));
        try
        {
            using var plant = new Plant(settings, ui => ui.AddSystemd());
            Assert.Empty(Heard());
            await plant.StartHealthyAsync();
            Assert.Equal("READY=1", Heard()[0]);
            await plant.BlockUiAsync();
            plant.Time.Advance(TimeSpan.FromSeconds(3));
            Heard();

            plant.Time.Advance(TimeSpan.FromSeconds(20));
            Assert.Equal(Enumerable.Repeat("WATCHDOG=1", pingsWhileBlocked), Heard());
            plant.ReleaseUi();
            await plant.UntilAsync(() => !plant.Screen.IsBlocked, stepMs: 0);
            plant.Time.Advance(TimeSpan.FromSeconds(2));
            await plant.UntilAsync(() => socket.Available > 0, stepMs: 100);
            Assert.Equal(["WATCHDOG=1"], Heard());
            await plant.Host.StopAsync(TestEnds);
            Assert.Equal(["STOPPING=1"], Heard());
        }
        finally
        {
            Array.ForEach(before, variable => Environment.SetEnvironmentVariable(variable.Name, variable.Value));
        }

        List<string> Heard()
        {
            var messages = new List<string>();
            var buffer = new byte[256];
            while (socket.Available > 0)
            {
                messages.Add(Encoding.UTF8.GetString(buffer, 0, socket.Receive(buffer)));
            }

            return messages;
        }
    }
}
