using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Linux;

internal static class TimeExtensions
{
    public static void AddSystemTime(this IServiceCollection services)
    {
        services.AddSystemService<ISystemTime, Timedated, FakeSystemTime>();
        services.AddHostedService<ScreenClocks>();
        services.AddSingleton(new SimulatorAction("Time: get or lose the server", SwitchServer));
    }

    public static bool IsOn(this NetworkTime state) => state is NetworkTime.Waiting or NetworkTime.Synchronized;

    private static void SwitchServer(IServiceProvider services)
    {
        var fake = services.GetRequiredService<FakeSystemTime>();
        fake.NetworkTime = fake.NetworkTime == NetworkTime.Waiting ? NetworkTime.Synchronized : NetworkTime.Waiting;
    }

    /// <summary>Has every screen show its times anew. The host constructs it before any screen starts.</summary>
    private sealed class ScreenClocks : IHostedService
    {
        public ScreenClocks(ISystemTime time, IServiceProvider services)
        {
            foreach (var ui in services.GetKeyedServices<Tft28UiBuilder>(KeyedService.AnyKey))
            {
                ui.OnStart((screen, _) => time.ClockChanged += (_, _) => screen.Post(screen.RefreshTimes));
            }
        }

        public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
