using System.Device.Gpio;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Iot;

namespace Tft28.Ui.Tests.Docs;

// The code that docs/keys.md quotes.

internal sealed class PickPage : Page
{
    public PickPage()
    {
        var item = new Label("Scan an item");
        var count = new Label { Number = 0 };
        Content = new Column { item, count };
        Scanned += (_, code) => item.Text = code;
        Turned += (_, turn) => count.Number += turn.Steps;
        KeyUp += (_, e) =>
        {
            if (e.Key == Key.Back && !e.IsCancelled)
            {
                count.Number = 0;
            }
        };
    }
}

internal static class KeySamples
{
    public static void WithHost(IServiceCollection services)
    {
        services.AddTft28Ui().UseHomePage<PickPage>().AddIot();
    }

    public static void WithoutHost(Screen screen)
    {
        var options = new HardwareOptions { Input = { Scanners = ["05e0:1200"], Encoder = { A = 5, B = 6 } } };
        screen.AddInput(Hardware.CreateEvdevInput(options.Input, screen.Clock)!);
        screen.AddInput(new GpioInput(options, screen.Clock));
    }

    public static void OwnPins()
    {
        using var gpio = new GpioController(new GpioChipDriver());
        gpio.OpenPin(26, PinMode.Output, PinValue.High);
    }
}
