using System.Net;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Linux;
using static Tft28.Ui.Tests.SystemPages.ClockRig;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class AboutPageTests
{
    [Fact]
    public void The_page_and_the_licences_look_right()
    {
        using var ui = Open<AboutPage>(storage => storage.AddLicense("libmodbus", "Free to use."));
        var about = Inspect(ui);
        TapRow(ui, "Licences");
        var list = Inspect(ui);
        OpenLicense(ui, "Inter");

        Looks.Match(
            "about",
            [
                [about, list, Inspect(ui)],
            ]
        );
    }

    [Fact]
    public void New_facts_show_in_the_users_units_and_long_ones_fit()
    {
        using var ui = Open<AboutPage>();
        var device = Get<FakeDeviceInfo>(ui);

        device.Facts = device.Facts with
        {
            HostName = "oven-in-the-second-hall-by-the-door",
            Addresses = [IPAddress.Parse("192.0.2.200"), IPAddress.Parse("2001:db8:1111:2222:3333:4444:5555:6666")],
            FreeBytes = 999_900_000,
            Uptime = null,
        };
        ui.Run(() => ui.Screen.Units = UnitChoices.UnitedStates);
        ui.Advance(TimeSpan.FromSeconds(5));

        var values = ui.FindAll<FactRow>().Select(row => row.Value);
        Assert.Equal(["999.9 MB", "117\u00A0°F", "–"], values.Skip(2));
        Inspect(ui);
    }

    [Fact]
    public void A_reading_that_hangs_is_not_repeated_and_the_page_still_closes()
    {
        var device = new HangingDevice();
        using var ui = Open<AboutPage>(storage => storage.Services.AddSingleton<IDeviceInfo>(device));

        ui.Advance(TimeSpan.FromMinutes(1));
        ui.Tap("Back");

        Assert.Equal(1, device.Readings);
        ui.Find("Oven");
    }

    [Fact]
    public void The_knob_reaches_the_last_part_of_a_long_licence()
    {
        var text = string.Join("\n\n", Enumerable.Repeat("Word after word.", 150)) + "\n\n" + new string('z', 1990);
        using var ui = Open<AboutPage>(storage => storage.AddLicense("Long", $"{text}\n\nThe very\nend."));
        TapRow(ui, "Licences");
        OpenLicense(ui, "Long");

        ui.TurnTo("Previous");
        ui.PressKey();

        ui.Find("The very end.");
    }

    [Fact]
    public void Every_word_of_every_licence_is_on_one_of_its_pages()
    {
        Assert.All(License.OfFramework, license =>
        {
            var text = license.Read();
            var pages = LicenseText.Paginate(text);

            Assert.True(text.Length > 1000, license.Name);
            Assert.Equal(WordsOf(text), pages.SelectMany(WordsOf));
            Assert.All(pages, page => Assert.InRange(page.Length, 1, LicenseText.MaxPageLength));
        });

        static IEnumerable<string> WordsOf(string text) =>
            Regex.Matches(text, @"[\p{L}\d]+").Select(word => word.Value);
    }

    [Theory]
    [InlineData("Tft28.Ui.Linux")]
    [InlineData("Tft28.Ui.Svg")]
    public void Every_package_that_the_framework_brings_along_has_its_licence(string project)
    {
        var assets = Path.Combine(RepositoryRoot, project, "obj", "project.assets.json");
        var libraries = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(assets))["libraries"].AsObject();
        var names = string.Join(' ', License.OfFramework.Select(license => license.Name));
        names += License.OfFramework.Single(license => license.Name.StartsWith("Svg", StringComparison.Ordinal)).Read();

        // The others are .NET's own.
        var makers = libraries.Select(library => library.Key.Split('.', '/')[0]).Except(["Microsoft", "System"]);

        Assert.All(makers, maker => Assert.Contains(maker, names));
    }

    [Fact]
    public async Task The_processors_sensor_is_preferred_and_a_fact_that_cannot_be_read_hides_no_other()
    {
        using var root = new TempFolder();
        Write("sys/class/thermal/thermal_zone0/type", "battery\n");
        Write("sys/class/thermal/thermal_zone0/temp", "21000\n");
        Write("sys/class/thermal/thermal_zone1/type", "cpu-thermal\n");
        Write("sys/class/thermal/thermal_zone1/temp", "48312\n");
        Write("proc/uptime", "rubbish");
        using var services = new ServiceCollection()
            .AddSingleton(new StateLocation(root["proc"]))
            .BuildServiceProvider();

        var facts = await new DeviceInfo(services) { Root = root[""] }.ReadAsync(TestEnds);

        Assert.Equal(48.312, facts.Temperature);
        Assert.Null(facts.Uptime);
        Assert.True(facts.FreeBytes > 0);
        Assert.DoesNotContain(IPAddress.Loopback, facts.Addresses);

        void Write(string path, string text)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(root[path]));
            File.WriteAllText(root[path], text);
        }
    }

    private static void OpenLicense(UiHarness ui, string name)
    {
        TapRow(ui, name);
        ui.WaitUntil(() => ui.Screen.Navigator.Current is LicensePage);
        ui.Settle();
    }

    private sealed class HangingDevice : IDeviceInfo
    {
        public int Readings { get; private set; }

        public Task<DeviceFacts> ReadAsync(CancellationToken token = default)
        {
            Readings++;
            return new TaskCompletionSource<DeviceFacts>().Task;
        }
    }
}
