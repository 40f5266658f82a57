using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Hosting;

public sealed class SplashTests : IDisposable
{
    /// <summary>Its ground is not black, so that it differs from an empty frame.</summary>
    private static readonly string Picture = Path.Combine(RepositoryRoot, "Tft28.Ui.Tests/Hosting/splash.png");

    private readonly TempFolder _folder = new();
    private readonly RecordingDisplay _display = new();

    public static TheoryData<string> Hats => [.. EmulatedHat.All.Select(hat => hat.Name)];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_splash_shows_before_any_service_is_constructed_and_stays_lit_until_the_page_replaces_it()
    {
        var builder = TestHost.Builder("");
        builder.Services.AddHostedService(_ =>
        {
            _display.Events.Enqueue("service constructed");
            return new Plant.ControlLoop(null);
        });
        builder
            .Services.AddTft28Ui()
            .UseDisplay(_ => _display)
            .UseSplash(Picture)
            .UseHomePage(_ => new Page { Padding = 0, Content = new Box(Red) });
        using var host = builder.Build();

        await host.StartAsync(TestEnds);
        await host.Services.GetRequiredService<Screen>().WhenShownAsync();

        Assert.Equal(["open", "present 10A3", "service constructed", "present F800"], _display.Events);
    }

    [Theory]
    [InlineData("WF28JTYAJDNF0", Rotation.None)]
    [InlineData("WF28JTYAJDNF0", Rotation.Clockwise90)]
    [InlineData("st7735-80x160", Rotation.None)]
    public void The_picture_is_centred_and_fitted_on_its_corners_colour(string module, Rotation rotation)
    {
        var rig = new Rig(new() { Module = ModelNamed(module) });
        var screen = new Screen(rig.Display, clock: rig.Clock) { Rotation = rotation };

        using var splash = ScreenRunner.ShowSplash(screen, Bitmap.Load(Picture));

        Assert.True(rig.Module.IsLit);
        Assert.Empty(rig.Violations);
        var pixels = new uint[screen.Size.Width * screen.Size.Height];
        rig.Module.Look(pixels, rotation);
        var testFile = Path.Combine(RepositoryRoot, "Tft28.Ui.Tests/Hosting/SplashTests.cs");
        var accepted = new SnapshotFile($"{screen.Size}", testFile, new HarnessOptions());
        accepted.Match(new Snapshot(screen.Size, pixels));
    }

    [Theory]
    [MemberData(nameof(Hats))]
    public void A_hat_stays_lit_while_its_touch_chip_is_set_up_and_the_page_is_sent(string name)
    {
        var time = new FakeTimeProvider();
        Action look = null;
        var clock = new Clock(time, duration =>
        {
            look?.Invoke();
            time.Advance(duration);
        });
        var module = EmulatedHat.Named(name).CreateModule(clock);
        module.TakesBusTime = true;
        var options = new HardwareOptions();
        BoardPreset.All.Single(preset => preset.Name == name).ApplyTo(options);
        var display = Hardware.CreateDisplay(options, module.Ports);
        var touch = Hardware.CreateTouch(options, module.Ports, display.Size);
        var screen = new Screen(display, touch, clock) { Content = new Box(Red) };
        using var splash = ScreenRunner.ShowSplash(screen, Bitmap.Load(Picture));
        HashSet<(bool IsLit, double Backlight)> seen = [];
        look = () => seen.Add((module.IsLit, module.Backlight));

        using var stepper = new ScreenStepper(screen);
        for (var step = 0; step < 50; step++)
        {
            stepper.Step();
            clock.Wait(Ms(10));
        }

        Assert.Equal([(true, 1.0)], seen);
        Assert.Equal((2, true), (screen.Glass.Frame, screen.Status.IsTouchWorking));
    }

    [Fact]
    public async Task A_start_that_fails_after_the_splash_releases_the_display()
    {
        var host = Build(Picture, ui =>
            ui.Services.AddHostedService<Plant.ControlLoop>(_ => throw new FormatException())
        );

        await Assert.ThrowsAsync<FormatException>(() => host.StartAsync(TestEnds));
        host.Dispose();

        Assert.Equal(["open", "present 10A3", "close"], _display.Events);
    }

    [Fact]
    public async Task A_missing_display_is_reported_as_it_is_without_a_splash()
    {
        using var plant = new Plant("", ui => ui.UseSplash(Picture));
        plant.Display.IsMissing = true;

        var error = await Assert.ThrowsAsync<SetupException>(() => plant.Host.StartAsync(TestEnds));

        Assert.Equal("There is no display.", error.Message);
    }

    [Theory]
    [InlineData("missing.png", "missing.png does not exist.\nCorrect the path")]
    [InlineData("short.png", "short.png cannot be shown.\nThe Png picture is cut short or damaged")]
    [InlineData("folder", "folder cannot be read.\nCheck that it is a file")]
    public async Task A_bad_picture_stops_the_start_with_its_name_and_a_remedy(string file, string expected)
    {
        File.WriteAllBytes(_folder["short.png"], File.ReadAllBytes(Picture)[..600]);
        Directory.CreateDirectory(_folder["folder"]);
        using var host = Build(_folder[file]);

        var error = await Assert.ThrowsAsync<SetupException>(() => host.StartAsync(TestEnds));

        Assert.Contains(expected, error.Message);
        Assert.Empty(_display.Events);
    }

    [Fact]
    public async Task An_optional_screen_logs_a_bad_picture_and_starts_without_it()
    {
        using var plant = new Plant("Required=false", ui => ui.UseSplash("missing.png"));

        await plant.StartHealthyAsync();

        Assert.Equal(1, plant.Logged(LogLevel.Error, Path.Combine(AppContext.BaseDirectory, "missing.png")));
    }

    [Fact]
    public async Task A_slow_page_leaves_the_splash_unmarked_and_a_finger_on_the_splash_presses_nothing()
    {
        using var release = new ManualResetEventSlim();
        var isBuilding = false;
        var reads = 0;
        var touches = 0;
        using var plant = new Plant("", ui => ui.UseSplash(Picture)
                .OnStart(
                    (_, _) =>
                    {
                        isBuilding = true;
                        release.Wait();
                    }
                ));
        plant.Reading.TouchDown += (_, _) => touches++;
        plant.Finger.BeforeRead = () => Interlocked.Increment(ref reads);
        plant.Finger.IsDown = true;

        var starting = plant.Host.StartAsync(TestEnds);
        await plant.UntilAsync(() => isBuilding && reads > 6);
        plant.Time.Advance(TimeSpan.FromSeconds(30));
        var wasMarked = plant.Screen.IsMarkedFrozen;
        release.Set();
        await starting;
        await plant.UntilAsync(() => plant.Screen.Glass.Frame > 1);
        var enough = reads + 6;
        await plant.UntilAsync(() => reads > enough);
        await plant.Screen.InvokeAsync(() => { });

        Assert.Equal((false, 0), (wasMarked, touches));
    }

    [Fact]
    public void The_harness_checks_the_picture_and_begins_with_the_page()
    {
        using var ui = UiHarness.Host(services => services.AddTft28Ui().UseHomePage<Page>().UseSplash(Picture));

        Assert.IsType<Page>(ui.Screen.Content);
        Assert.Throws<SetupException>(() =>
            UiHarness.Host(services => services.AddTft28Ui().UseHomePage<Page>().UseSplash("missing.png"))
        );
    }

    private IHost Build(string picture, Action<Tft28UiBuilder> configure = null) => TestHost.Build("", ui =>
        {
            ui.UseDisplay(_ => _display).UseSplash(picture);
            configure?.Invoke(ui);
        });

    /// <summary>Notes all that lights or darkens it, and the colour in its corner at each frame.</summary>
    private sealed class RecordingDisplay : IDisplay
    {
        private readonly MemoryDisplay _memory = new(new(64, 64));

        public ConcurrentQueue<string> Events { get; } = [];

        public Size Size => _memory.Size;

        public void Open() => Events.Enqueue("open");

        public void Write(Rect window, ReadOnlySpan<byte> pixels) => _memory.Write(window, pixels);

        public void Present() => Events.Enqueue($"present {Convert.ToHexString(_memory[0, 0])}");

        public void SetBacklight(double duty)
        {
            if (duty < 1)
            {
                Events.Enqueue("dim");
            }
        }

        public void Sleep() => Events.Enqueue("sleep");

        public void Close() => Events.Enqueue("close");
    }
}
