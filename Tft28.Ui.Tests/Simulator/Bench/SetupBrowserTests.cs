using Microsoft.Playwright;

namespace Tft28.Ui.Tests.Simulator;

public class SetupBrowserTests(Chromium chromium)
{
    private readonly Probe _probe = new();

    [Fact]
    public async Task The_same_page_goes_on_through_every_kind_of_choice()
    {
        await using var simulator = await RunningSimulator.StartAsync(_probe);
        await using var browser = await chromium.OpenAsync(simulator.Address);
        await browser.ShowTabAsync("Module");
        await browser.ExpectAsync("#clock-hint", "A full frame takes 123 ms.");

        await browser.ChooseAsync("Clock", "62500000");
        await browser.ExpectAsync("#clock-hint", "A full frame takes 20 ms. The chip is rated for 10 MHz.");
        await browser.ChooseAsync("Touch", "Xpt2046");
        await browser.ExpectAsync("#status", "Resistive touch, XPT2046");
        await TapAsync(Red, Blue);

        // Another size, and 18 bits.
        await browser.ChooseAsync("Module", "ili9488");
        await Assertions.Expect(browser.Glass).ToHaveAttributeAsync("height", "480");
        await browser.ChooseAsync("Rotation", "90");
        await browser.ChooseAsync("Theme", "Light");
        await browser.WaitForPixelAsync(new(479, 319), Theme.Light.Background);
        await Assertions.Expect(browser.Page.Locator("#bezel")).ToHaveAttributeAsync("data-rotation", "90");
        await TapAsync(Blue, Red);

        await browser.ChooseAsync("Bus", "spi3");
        await browser.ChooseAsync("Module", "SCT028002");
        await browser.ExpectAsync("#bus-hint", "The SCT028002 has no other bus.");
        await browser.ExpectAsync("h1", "SCT028002");
        await Assertions.Expect(browser.Page.Locator("#bus-choice option")).ToHaveTextAsync(["8080-16, parallel"]);
        await Assertions.Expect(browser.Page.Locator("#clock-choice")).ToBeDisabledAsync();
        await TapAsync(Red, Blue);

        Assert.DoesNotMatch("Warning|Error", simulator.Log);

        async Task TapAsync(Color before, Color after)
        {
            await browser.WaitForPixelAsync(Probe.OnTarget, before);
            await simulator.Screen.WhenShownAsync();
            await browser.ClickAsync(Probe.OnTarget);
            await _probe.ExpectAsync("press", "tap");
            await browser.WaitForPixelAsync(Probe.OnTarget, after);
        }
    }

    [Fact]
    public async Task Every_touch_chip_is_named_by_its_kind_and_offers_what_that_kind_can_do()
    {
        await using var simulator = await RunningSimulator.StartAsync(new Page());
        await using var browser = await chromium.OpenAsync(simulator.Address);
        await browser.ShowTabAsync("Module");
        var noise = browser.Page.GetByText("Make the film noisy");

        foreach (var chip in TouchModel.All)
        {
            await browser.ChooseAsync("Touch", $"{chip.Controller}");
            await browser.ExpectAsync("#status", chip.Name);

            var help = await browser.Page.TextContentAsync("#help");
            Assert.Equal($"{chip.Kind} touch, {chip.Name}", await browser.Page.TextContentAsync("#status"));
            Assert.Equal(chip.Fingers > 1, help.Contains("pinch", StringComparison.Ordinal));
            Assert.Equal(chip.Kind == TouchKind.Resistive, await noise.IsEnabledAsync());
        }
    }

    [Fact]
    public async Task The_backlight_and_sleep_are_shown()
    {
        await using var simulator = await RunningSimulator.StartAsync(
            _probe,
            "Backlight:Brightness=0.4 Touch:Controller=none"
        );
        await using var browser = await chromium.OpenAsync(simulator.Address);
        await browser.ExpectAsync("#health", "Backlight 100 %");
        await browser.ShowTabAsync("Module");
        await browser.ExpectAsync("#touch-hint", "cannot gain a sensor");

        await browser.ChooseAsync("Backlight", "pwm");
        await browser.ExpectAsync("#health", "Backlight 40 %");
        await Assertions.Expect(browser.Glass).ToHaveCSSAsync("filter", "brightness(0.4)");

        simulator.Screen.IsAsleep = true;
        await browser.ExpectAsync("#health", "AsleepBacklight off");
        await browser.ExpectAsync("#veil", "Asleep");
    }
}
