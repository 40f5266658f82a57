using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Kiosk;

/// <summary>What a visitor holds under the scanner, as buttons in the simulator.</summary>
internal static class SimulatorButtons
{
    public static Tft28UiBuilder AddVisitorButtons(this Tft28UiBuilder ui) =>
        ui.AddSimulatorButton("Present a waiting parcel's card", press =>
                press.Scan(WaitingCode(press.Services.GetRequiredService<Lockers>()))
            )
            .AddSimulatorButton("Present an unknown card", press => press.Scan("000000"));

    /// <summary>Once the cabinet is empty, it is the code of a parcel that has been collected.</summary>
    private static string WaitingCode(Lockers lockers) =>
        SimulatedBackEnd.Parcels.OrderByDescending(pair => lockers.IsFull(pair.Value.Locker)).First().Key;
}
