using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Oven;

/// <summary>What can happen to the chamber, as buttons in the simulator.</summary>
internal static class SimulatorButtons
{
    public static Tft28UiBuilder AddChamberButtons(this Tft28UiBuilder ui)
    {
        Add("Open or shut the door", chamber => chamber.IsDoorOpen = !chamber.IsDoorOpen);
        Add("Break the sensor", chamber => chamber.Fault = ChamberFault.SensorBroken);
        Add("Break the heater", chamber => chamber.Fault = ChamberFault.HeaterBroken);
        Add("Make the relay stick", chamber => chamber.Fault = ChamberFault.RelayStuck);
        Add("Repair the oven", chamber => chamber.Fault = ChamberFault.None);
        return ui;

        void Add(string name, Action<SimulatedChamber> change) =>
            ui.AddSimulatorButton(name, press =>
                change((SimulatedChamber)press.Services.GetRequiredService<IChamber>())
            );
    }
}
