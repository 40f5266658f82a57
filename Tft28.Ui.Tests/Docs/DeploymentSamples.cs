using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Docs;

internal static class DeploymentSamples
{
    public static void AddScreens(HostApplicationBuilder builder)
    {
        builder.Services.AddTft28Ui().UseHomePage<TillPage>().AddSystemd().AddHealthCheck().AddMetrics();

        var section = builder.Configuration.GetSection("Customer");
        builder.Services.AddTft28Ui("customer", section).UseHomePage<CustomerPage>();
    }

    internal sealed class TillPage : Page;

    internal sealed class CustomerPage : Page;
}
