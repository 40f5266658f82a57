using System.ComponentModel;
using Iot.Device.Button;
using Iot.Device.RotaryEncoder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;
using Tft28.Ui.Iot;

namespace Tft28.Ui.Tests.Docs;

// The code that the README and the docs quote. DocsTests checks that they quote it as it is here.

internal sealed class Supply : INotifyPropertyChanged
{
    public event PropertyChangedEventHandler PropertyChanged;

    public double Volts { get; private set; }

    public async Task ToggleAsync()
    {
        await Task.Yield();
        Volts = 12 - Volts;
        PropertyChanged?.Invoke(this, new(nameof(Volts)));
    }
}

internal sealed class SupplyPage : Page
{
    public SupplyPage(Supply supply)
    {
        var volts = new Label
        {
            Role = TextRole.Display,
            Format = "0.00 V",
            TextAlignment = Align.Center,
            Grow = 1,
        };
        volts.Bind(supply, (label, s) => label.Number = s.Volts);

        Content = new Column { volts, new Button("Output", supply.ToggleAsync) };
    }
}

internal sealed class Dot : Widget
{
    public bool IsOn
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    private int Side => Theme.Px(16);

    public override WidgetDescription Describe() => new(WidgetRole.Indicator, Value: IsOn ? 1 : 0);

    protected override Size Measure(Constraints limits) => new(Side, Side);

    protected override void Paint(Painter painter)
    {
        var circle = new Rect(0, (Bounds.Height - Side) / 2, Side, Side);
        var brush = IsOn ? Brush.Success : Brush.Control;
        painter.FillRoundRect(circle, radius: Side / 2, brush);
    }
}

internal sealed class Deck : Panel
{
    public int Selected
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    protected override Size Measure(Constraints limits) => MeasureChild(Children[Selected], limits);

    protected override void Arrange() => ArrangeChild(Children[Selected], LocalBounds);
}

internal sealed class Slideshow : Widget
{
    private readonly Label _caption = new();

    public Slideshow() => ChildWidgets.Add(_caption);

    public void Show(string caption)
    {
        WipeNextFrame(this, WipeDirection.Forward);
        _caption.Text = caption;
    }
}

internal sealed class StreamDisplay(Stream link) : IDisplay
{
    public Size Size => new(240, 320);

    public void Write(Rect window, ReadOnlySpan<byte> pixels)
    {
        link.Write(System.Text.Encoding.ASCII.GetBytes($"{window}\n"));
        link.Write(pixels);
    }
}

internal static class Startup
{
    public static async Task HostedAsync(string[] args)
    {
        var builder = Host.CreateApplicationBuilder(args);
        builder.Services.AddSingleton<Supply>();
        builder.Services.AddTft28Ui().UseHomePage<SupplyPage>().AddSimulator();
        await builder.Build().RunAsync();
    }

    public static async Task WithoutAHostAsync()
    {
        var options = new HardwareOptions
        {
            Module = PanelModels.Wf28Jtyajdnf0,
            Pins =
            {
                Dc = 25,
                Reset = 27,
                Backlight = 18,
            },
        };
        var ports = new DevicePorts();
        var display = Hardware.CreateDisplay(options, ports);
        var touch = Hardware.CreateTouch(options, ports, display.Size);
        var screen = new Screen(display, touch) { Content = new Label("Hello") };
        await using var runner = await ScreenRunner.StartAsync(screen);
        await runner.Completion;
    }

    public static async Task<byte[]> PanelAsync(Screen screen)
    {
        screen.FadeTo(0.3, TimeSpan.FromSeconds(1));
        screen.IsAsleep = true;
        await screen.SendCommandAsync(Dcs.EnterIdleMode);
        var id = await screen.ReadRegisterAsync(Dcs.GetDisplayId, length: 3);
        return id;
    }

    public static void OwnBindings(IServiceCollection services, QuadratureRotaryEncoder encoder, GpioButton button)
    {
        var input = new BindingsInput().Add(encoder, pulsesPerDetent: 1).Add(button, Key.Enter);
        services.AddTft28Ui().AddInput(_ => input);
    }

    public static void OwnDisplay(IServiceCollection services, Stream link)
    {
        services.AddTft28Ui().UseDisplay(_ => new StreamDisplay(link));
    }
}
