using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Docs;

// The code that docs/navigation.md quotes.

internal sealed class OvenPage : Page
{
    public OvenPage()
    {
        var heat = new Label
        {
            Number = 180,
            Format = "0 °C",
            Role = TextRole.Display,
            Grow = 1,
        };
        Header = new TitleBar("Oven");
        Content = new Column
        {
            heat,
            new Button("Change", async () =>
                heat.Number = await Navigator.Push<HeatPage>(heat.Number).ResultAsync() ?? heat.Number
            ),
        };
    }
}

internal sealed class HeatPage : Page<double?>
{
    private readonly Func<bool> _isChanged;

    public HeatPage(double heat)
    {
        var slider = new Slider
        {
            Maximum = 250,
            Step = 10,
            Value = heat,
        };
        _isChanged = () => slider.Value != heat;
        Header = new TitleBar("Heat");
        Content = new Column { slider, new Button("Apply", () => Close(slider.Value)) };
    }

    protected override async Task<bool> CanLeaveAsync() =>
        !_isChanged() || await Navigator.Push(new MessageDialog("Not applied", confirm: "Discard")).ResultAsync();
}

internal sealed class StatusShell : Shell
{
    public StatusShell(Supply supply) =>
        Top = new Row
        {
            Padding = new Insets(8, 2),
            Children =
            {
                new Label
                {
                    Format = "0.0 V",
                    Role = TextRole.Caption,
                    Grow = 1,
                }.Bind(supply, (label, s) => label.Number = s.Volts),
                new Icon(Icons.Wifi) { Size = 18 },
            },
        };
}

internal static class NavigationSamples
{
    public static void Register(IServiceCollection services)
    {
        services.AddTft28Ui().UseHomePage<OvenPage>().UseShell<StatusShell>();
    }
}
