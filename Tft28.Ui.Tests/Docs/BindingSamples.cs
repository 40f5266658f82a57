using System.Collections.ObjectModel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Docs;

// The code that docs/binding.md quotes.

internal sealed partial class Pump : ObservableObject
{
    [ObservableProperty]
    public partial double Rate { get; set; }

    public ObservableCollection<string> Runs { get; } = [];

    [RelayCommand]
    private void Start() => Runs.Add($"{Rate} ml/min");
}

internal sealed class PumpPage : Page
{
    public PumpPage(Pump pump)
    {
        Content = new Column
        {
            new Label().Bind(pump, (label, p) => label.Text = label.Translate("Rate: {0:F1} ml/min", p.Rate)),
            new Slider { Step = 5 }.BindValue(pump, p => p.Rate, (p, rate) => p.Rate = rate),
            new Button("Start").BindCommand(pump.StartCommand),
            new Wrap().BindChildren(pump.Runs, run => new Badge(run).Verbatim()),
        };
    }
}

internal sealed class Strings;

internal static class BindingSamples
{
    public static void Register(IServiceCollection services)
    {
        services.AddTft28Ui().UseHomePage<PumpPage>().UseStrings<Strings>();
    }
}
