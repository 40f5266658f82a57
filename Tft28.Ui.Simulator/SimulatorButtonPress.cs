using Tft28.Ui.Hal;

namespace Tft28.Ui.Simulator;

/// <summary>What a button that the application has added to the simulator can reach.</summary>
public sealed class SimulatorButtonPress
{
    internal SimulatorButtonPress(Screen screen, IServiceProvider services)
    {
        Screen = screen;
        Services = services;
    }

    /// <summary>The simulated screen.</summary>
    public Screen Screen { get; }

    /// <summary>The application's services.</summary>
    public IServiceProvider Services { get; }

    /// <summary>Hands the screen a code, as a scanner or a card reader does.</summary>
    public void Scan(string code)
    {
        using var scanner = new ScreenRemote(Screen);
        scanner.Send(new(InputKind.Scan, Text: code));
    }
}
