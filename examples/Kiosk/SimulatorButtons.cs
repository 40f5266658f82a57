using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Kiosk;

/// <summary>What a visitor holds under the scanner, and a courier, as buttons in the simulator.</summary>
internal static class SimulatorButtons
{
    public static Tft28UiBuilder AddVisitorButtons(this Tft28UiBuilder ui)
    {
        ui.AddSimulatorButton("Present a waiting parcel's card", press => press.Scan(WaitingCode(press.Services)));
        ui.AddSimulatorButton("Present an unknown card", press => press.Scan("000000"));
        ui.AddSimulatorButton("Deliver the parcels again", press => Deliver(press.Services));
        return ui;
    }

    private static void Deliver(IServiceProvider services)
    {
        var lockers = services.GetRequiredService<Lockers>();
        foreach (var parcel in SimulatedBackEnd.Parcels.Values)
        {
            lockers.Fill(parcel.Locker);
        }
    }

    /// <summary>Once the cabinet is empty, it is the code of a parcel that has been collected.</summary>
    private static string WaitingCode(IServiceProvider services)
    {
        var lockers = services.GetRequiredService<Lockers>();
        return SimulatedBackEnd.FirstWaitingCode(lockers) ?? SimulatedBackEnd.Parcels.Keys.First();
    }
}
