using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Docs;

// The code that docs/navigation.md quotes.

internal sealed class OvenPage : Page
{
    private readonly Label _heat = new()
    {
        Number = 180,
        Format = "0 °C",
        Role = TextRole.Display,
        Grow = 1,
    };

    public OvenPage()
    {
        Header = new TitleBar("Oven");
        Content = new Column { _heat, new Button("Change", ChangeHeatAsync) };
    }

    private async Task ChangeHeatAsync()
    {
        var page = Navigator.Push<HeatPage>(_heat.Number);
        var newHeat = await page.ResultAsync();
        if (newHeat is not null)
        {
            _heat.Number = newHeat;
        }
    }
}

internal sealed class HeatPage : Page<double?>
{
    private readonly Slider _slider = new() { Maximum = 250, Step = 10 };
    private readonly double _initialHeat;

    public HeatPage(double heat)
    {
        _initialHeat = heat;
        _slider.Value = heat;
        Header = new TitleBar("Heat");
        Content = new Column { _slider, new Button("Apply", () => Close(_slider.Value)) };
    }

    protected override async Task<bool> CanLeaveAsync()
    {
        if (_slider.Value == _initialHeat)
        {
            return true;
        }

        var question = new MessageDialog("Not applied", confirm: "Discard");
        return await Navigator.Push(question).ResultAsync();
    }
}

internal sealed class StatusShell : Shell
{
    public StatusShell(Supply supply)
    {
        var volts = new Label
        {
            Format = "0.0 V",
            Role = TextRole.Caption,
            Grow = 1,
        };
        volts.Bind(supply, (label, s) => label.Number = s.Volts);
        var wifi = new Icon(Icons.Wifi) { Size = 18 };

        Top = new Row { Padding = new Insets(8, 2), Children = { volts, wifi } };
    }
}

internal static class NavigationSamples
{
    public static void Register(IServiceCollection services)
    {
        services.AddTft28Ui().UseHomePage<OvenPage>().UseShell<StatusShell>();
    }
}
