using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Linux;

internal static class TimeExtensions
{
    public static void AddSystemTime(this IServiceCollection services)
    {
        services.AddSystemService<ISystemTime, Timedated, FakeSystemTime>();
        services.AddSingleton(new SimulatorAction("Time: get or lose the server", SwitchServer));
    }

    public static bool IsOn(this NetworkTime state) => state is NetworkTime.Waiting or NetworkTime.Synchronized;

    private static void SwitchServer(IServiceProvider services)
    {
        var fake = services.GetRequiredService<FakeSystemTime>();
        fake.NetworkTime = fake.NetworkTime == NetworkTime.Waiting ? NetworkTime.Synchronized : NetworkTime.Waiting;
    }
}
