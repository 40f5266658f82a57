using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace App;

public static class Setup
{
    /// <summary>The whole application, as the program and its tests start it.</summary>
    public static Tft28UiBuilder AddApplication(this IServiceCollection services) =>
        services.AddSingleton<Heater>().AddTft28Ui().UseHomePage<HomePage>().ScaleToPanel();
}
