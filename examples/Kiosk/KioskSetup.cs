using System.Globalization;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Kiosk;

internal static class KioskSetup
{
    public static void AddKiosk(this IServiceCollection services, IConfiguration configuration)
    {
        services
            .AddTft28Ui()
            .UseHomePage<WelcomePage>()
            .UseVisits<CountdownDialog>(new() { Timeout = TimeSpan.FromSeconds(30) })
            .UseStrings<Strings>()
            .UseTheme(Brand.Theme)
            .ScaleToPanel()
            .OnStart(
                (screen, _) =>
                {
                    screen.Culture = CultureInfo.InvariantCulture;
                    screen.Language = Strings.Languages[0].Culture;
                }
            )
            .Configure(options =>
            {
                options.Rotation = Rotation.Clockwise90;
                options.Screen = new()
                {
                    DimAfter = TimeSpan.FromMinutes(2),
                    ShiftEvery = TimeSpan.FromMinutes(1),
                    SaverAfter = TimeSpan.FromMinutes(10),
                    Saver = Saver,
                };
            })
            .AddSimulator();

        // With no file yet, the cabinet holds the sample parcels.
        var kiosk = KioskOptions.From(configuration);
        var delivered = new Cabinet
        {
            FullLockers = [.. SimulatedBackEnd.Parcels.Values.Select(parcel => parcel.Locker)],
        };
        services
            .AddTft28Storage("kiosk")
            .AddLog()
            .AddSettings(KioskJson.Default.Cabinet, new() { TakeOver = _ => delivered })
            .AddUsers(new() { AdministratorName = "Service", AdministratorPin = kiosk.ServicePin });

        services
            .AddSingleton(kiosk)
            .AddSingleton<Lockers>()
            .AddSingleton<IBackEnd, SimulatedBackEnd>()
            .AddScoped<Pickup>();
    }

    private static Column Saver() =>
        new()
        {
            new Icon(Brand.Logo) { Size = 48, Foreground = Brush.Accent },
            new Label("Touch to start"),
        };
}
