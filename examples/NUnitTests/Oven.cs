using System.ComponentModel;
using System.Globalization;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui;
using Tft28.Ui.Hosting;
using Tft28.Ui.Widgets;

namespace NUnitTests;

/// <summary>
/// A small application to test. Its program would call <see cref="AddOven"/> with the host's services and
/// configuration.
/// </summary>
internal static class OvenApplication
{
    public static IServiceCollection AddOven(this IServiceCollection services, IConfiguration configuration)
    {
        var sensorPath = configuration["Oven:Sensor"] ?? "/sys/class/hwmon/hwmon0/temp1_input";
        services.AddSingleton<IThermometer>(new KernelThermometer(sensorPath));
        services.AddSingleton(new Oven(configuration["Oven:Name"] ?? "Oven"));
        services.AddHostedService<Sampler>();
        services.AddTft28Ui().UseHomePage<OvenPage>();
        return services;
    }
}

internal interface IThermometer
{
    double ReadCelsius();
}

internal sealed class KernelThermometer(string path) : IThermometer
{
    public double ReadCelsius()
    {
        var millidegrees = int.Parse(File.ReadAllText(path), CultureInfo.InvariantCulture);
        return millidegrees / 1000.0;
    }
}

internal sealed class Oven(string name) : INotifyPropertyChanged
{
    public event PropertyChangedEventHandler? PropertyChanged;

    public string Name => name;

    public bool IsHeating { get; set; }

    public double? Celsius
    {
        get;
        set
        {
            field = value;
            PropertyChanged?.Invoke(this, new(nameof(Celsius)));
        }
    }
}

internal sealed class Sampler(IThermometer thermometer, Oven oven, TimeProvider time) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1), time);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            oven.Celsius = thermometer.ReadCelsius();
        }
    }
}

internal sealed class OvenPage : Page
{
    public OvenPage(Oven oven, TimeProvider time)
    {
        var clock = new Label { Name = "clock", Role = TextRole.Caption };
        clock.Every(TimeSpan.FromSeconds(1), () => clock.Text = $"{time.GetLocalNow():HH:mm}");

        var title = new Label(oven.Name) { Role = TextRole.Title, Grow = 1 };
        var topRow = new Row { title, clock };

        var temperature = new Label
        {
            Name = "temperature",
            Format = "0 °C",
            Role = TextRole.Display,
            TextAlignment = Align.Center,
            Grow = 1,
        };
        temperature.Bind(oven, (label, o) => label.Number = o.Celsius);

        var heat = new Button("Heat", () => oven.IsHeating = true) { Kind = ButtonKind.Primary };
        heat.Bind(oven, (button, o) => button.IsEnabled = o.Celsius < 250);

        Content = new Column { topRow, temperature, heat };
    }
}
