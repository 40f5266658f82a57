using System.Diagnostics;
using System.Text.RegularExpressions;
using Kiosk;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;
using Tft28.Ui.Tests.Simulator;

namespace Tft28.Ui.Tests.Programs;

/// <summary>The program as a process, since only there does it run without ICU.</summary>
public partial class KioskBrowserTests(Chromium chromium)
{
    private const int LongWaitFrames = 3000;

    [Fact]
    public async Task In_the_browser_and_without_icu_a_visitor_gets_from_the_attract_page_to_a_greek_keyboard()
    {
        using var state = new TempFolder();
        string[] arguments =
        [
            Path.Combine(AppContext.BaseDirectory, "Kiosk.dll"),
            $"--Tft28:StateDirectory={state.Path}",
            "--Tft28:Simulator:Enabled=true",
            "--Tft28:Simulator:Url=http://127.0.0.1:0",
            "--Kiosk:FailureRate=0",
            "--Kiosk:ShowsSampleCode=true",
        ];
        var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true };

        // A process that is killed would leave its diagnostic pipes in the temporary folder.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        using var process = Process.Start(start);
        try
        {
            await using var browser = await chromium.OpenAsync(await AddressAsync(process));
            var page = browser.Page;

            // The harness leads: it says where to tap, and what the glass must then show.
            using var twin = new KioskRig();
            Assert.True(await ShowsAsync(page, View.Of(twin), LongWaitFrames));
            foreach (
                var text in (string[])
                    ["Ελληνικά", "Παραλαβή δέματος", .. KioskRig.Code.Select(digit => $"{digit}"), "Έτοιμο"]
            )
            {
                var at = twin.Ui.Find(text).ScreenBounds.Center;
                var before = View.Of(twin);
                twin.Ui.Tap(at);
                twin.Ui.Advance(Ms(300));
                if (twin.Current is WaitPage)
                {
                    twin.Answer();
                }

                var after = View.Of(twin);
                await ClickAsync(page, at, before, after);
                Assert.True(await ShowsAsync(page, after, LongWaitFrames), $"A tap on '{text}' shows something else.");
            }

            twin.Ui.Find("Ω");
        }
        finally
        {
            process.Kill();
            await process.WaitForExitAsync(TestEnds);
        }
    }

    [Fact]
    public async Task After_a_new_delivery_presenting_a_card_finds_its_parcel()
    {
        using var state = new TempFolder();
        var builder = TestHost.Builder("Simulator:Enabled=true Simulator:Url=http://127.0.0.1:0");
        builder.Configuration["Tft28:StateDirectory"] = state.Path;
        builder.Configuration["Kiosk:FailureRate"] = "0";
        builder.Services.AddKiosk(builder.Configuration);
        builder.Services.AddTft28Ui().AddVisitorButtons();
        await using var simulator = new RunningSimulator(builder.Build());
        await simulator.Host.StartAsync(TestEnds);
        await using var browser = await chromium.OpenAsync(simulator.Address);
        await simulator.Screen.WhenShownAsync();

        var lockers = simulator.Host.Services.GetRequiredService<Lockers>();
        simulator.Host.Services.GetRequiredService<Settings<Cabinet>>().Reset();
        await browser.Button("Deliver the parcels again").ClickAsync();
        while (SimulatedBackEnd.FirstWaitingCode(lockers) is null)
        {
            await browser.Page.EvaluateAsync("() => new Promise(requestAnimationFrame)");
        }

        await browser.Button("Present a waiting parcel's card").ClickAsync();

        while (await simulator.Screen.InvokeAsync(() => simulator.Screen.Content is not NamePage))
        {
            await browser.Page.EvaluateAsync("() => new Promise(requestAnimationFrame)");
        }

        await browser.ShowTabAsync("Module");
        await browser.ExpectAsync("#theme-choice :checked", "Dark");
    }

    [Fact]
    public async Task The_remote_view_pauses_for_the_service_pin()
    {
        using var state = new TempFolder();
        var builder = TestHost.Builder(
            "Simulator:Enabled=true Simulator:Url=http://127.0.0.1:0 "
                + "Remote:Enabled=true Remote:Url=http://127.0.0.1:0 Remote:AllowControl=true"
        );
        builder.Configuration["Tft28:Remote:Token"] = RunningSimulator.Token;
        builder.Configuration["Tft28:StateDirectory"] = state.Path;
        builder.Configuration["Kiosk:ServicePin"] = KioskRig.Pin;
        builder.Services.AddKiosk(builder.Configuration);
        await using var device = new RunningSimulator(builder.Build());
        await device.Host.StartAsync(TestEnds);
        await using var browser = await chromium.OpenRemoteAsync(device);
        await browser.WaitForPixelAsync(new(30, 146), device.Screen.Theme.Accent);
        await DocsPicture.UpdateAsync(browser, "remote-view");

        await device.Screen.InvokeAsync(() => device.Screen.Navigator.Push<ServicePage>());
        await browser.ExpectAsync("#veil", "Paused");

        await device.Screen.InvokeAsync(() => device.Screen.Navigator.Back());
        await browser.WaitForPixelAsync(new(30, 146), device.Screen.Theme.Accent);
    }

    private static async Task<Uri> AddressAsync(Process process)
    {
        while (await process.StandardOutput.ReadLineAsync(TestEnds) is { } line)
        {
            if (Address().Match(line) is { Success: true } match)
            {
                return new(match.Value);
            }
        }

        throw new InvalidOperationException("The kiosk ended without printing its address.");
    }

    /// <summary>A touch that a busy machine holds up for a second is dropped, and so is made again.</summary>
    private static async Task ClickAsync(IPage page, Point at, View before, View after)
    {
        var box = await page.Locator("#glass").BoundingBoxAsync();
        for (var attempt = 0; attempt < 3; attempt++)
        {
            await page.Mouse.ClickAsync(box.X + (at.X * box.Width / 320), box.Y + (at.Y * box.Height / 240));
            var hasActed = await ShowsAsync(page, after, maxFrames: 600);
            if (hasActed)
            {
                return;
            }

            var isUnchanged = await ShowsAsync(page, before, maxFrames: 20);
            if (!isUnchanged)
            {
                return;
            }
        }
    }

    /// <summary>Whether the canvas comes to show a picture for a few frames, so that a slide has ended.</summary>
    private static Task<bool> ShowsAsync(IPage page, View view, int maxFrames)
    {
        var greens = Enumerable
            .Range(0, 320 * 240)
            .Select(index => view.GreenAt(new(index % 320, index / 320)))
            .ToArray();
        return page.EvaluateAsync<bool>(
            """
            async ([expected, maxFrames]) => {
              const context = document.querySelector("#glass").getContext("2d");
              const greens = atob(expected);
              for (let frame = 0, same = 0; same < 10; frame++) {
                if (frame > maxFrames) return false;
                await new Promise(requestAnimationFrame);
                const pixels = context.getImageData(0, 0, 320, 240).data;
                const fits = (value, green) => green == 1 || green == value;
                const matches = pixels.every((value, i) => i % 4 != 1 || fits(value, greens.charCodeAt(i >> 2)));
                same = matches ? same + 1 : 0;
              }
              return true;
            }
            """,
            new object[] { Convert.ToBase64String(greens), maxFrames }
        );
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+")]
    private static partial Regex Address();

    /// <summary>What the glass must show, apart from the attract page's cabinet, which never stands still.</summary>
    private sealed record View(Snapshot Picture, Rect Moving)
    {
        /// <summary>It matches any pixel. No colour of a 16-bit panel has this green.</summary>
        private const byte Any = 1;

        public static View Of(KioskRig twin) =>
            new(twin.Ui.Capture(), twin.Ui.FindAll<AttractCabinet>() is [var cabinet] ? cabinet.ScreenBounds : default);

        public byte GreenAt(Point point) => Moving.Contains(point) ? Any : Picture[point].G;
    }
}
