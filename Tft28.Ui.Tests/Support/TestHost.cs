using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests;

internal static class TestHost
{
    /// <summary>Keeps a developer's own stored calibration out of the tests.</summary>
    public static string NoState { get; } =
        $"--Tft28:StateDirectory={Path.Combine(AppContext.BaseDirectory, "no-state")}";

    /// <summary>
    /// A host whose only configuration is <paramref name="settings"/>, such as "Module=st7789 Pins:Dc=25".
    /// </summary>
    public static HostApplicationBuilder Builder(string settings)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Configuration.AddCommandLine([
            NoState,
            .. settings.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(setting => $"--Tft28:{setting}"),
        ]);
        builder.Logging.AddFakeLogging();
        return builder;
    }

    public static IHost Build(string settings, Action<Tft28UiBuilder> configure = null)
    {
        var builder = Builder(settings);
        var ui = builder.Services.AddTft28Ui().UseHomePage<Page>();
        configure?.Invoke(ui);
        return builder.Build();
    }
}
