using System.CommandLine;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Cli;

internal static class SpeedCommand
{
    private const int Rounds = 5;
    private const int Repeats = 200;

    public static Command Create(ToolHost tool)
    {
        var command = new Command(
            "speed",
            "Measures what a transfer, a byte and a window cost on the panel's bus, and prints the settings to use.\n"
                + "The glass stays dark. Exits with 0, or with 78 if the panel cannot be opened."
                + ToolHost.SettingsHelp
        );
        command.SetAction(_ =>
        {
            using var host = tool.Build();
            var ports = ToolHost.PortsOf(host);
            Measure(
                Hardware.CreateDisplay(ToolHost.OptionsOf(host), ports) as IPanel
                    ?? throw new SetupException(
                        "On fbdev the kernel's driver does the sending, so there is no bus to measure.\n"
                            + "Choose another Tft28:Bus."
                    ),
                ports.Clock,
                Console.Out
            );
        });
        return command;
    }

    public static void Measure(IPanel panel, Clock clock, TextWriter output)
    {
        try
        {
            panel.Open();
            var depth = panel.Format.BytesPerPixel();
            var band = new Rect(0, 0, panel.Size.Width, Math.Min(panel.Size.Height, 80));
            var pixels = new byte[band.Area * depth];

            var transfer = Time(Repeats, _ => panel.Send(Dcs.NoOperation));
            var dot = Time(Repeats, i => panel.Write(new Rect(i % 2, i % 2, 1, 1), pixels.AsSpan(0, depth)));
            var perPixel = Math.Max(0.001, (Time(1, _ => panel.Write(band, pixels)) - dot - transfer) / band.Area);
            var perWindow = Math.Max(0.001, dot - perPixel);
            output.WriteLine(
                FormattableString.Invariant(
                    $"""
                    transfer    {transfer, 10:F1} µs
                    byte        {perPixel / depth, 10:F3} µs ({8 * depth / perPixel:F1} Mbit/s)
                    window      {perWindow, 10:F1} µs
                    full frame  {(perWindow + (perPixel * new Rect(panel.Size).Area)) / 1000, 10:F1} ms

                    Settings to use:
                    --Tft28:Cost:PerPixel={perPixel:F3} --Tft28:Cost:PerWindow={perWindow:F1}
                    """
                )
            );
        }
        catch (IOException error)
        {
            throw new SetupException($"The panel's bus failed: {error.Message}\nRun 'tft28 doctor'.", error);
        }
        finally
        {
            panel.Close();
        }

        // The least of some rounds leaves out the compiler and other programs. The closing command sends what is
        // queued.
        double Time(int repeats, Action<int> action) =>
            Enumerable
                .Range(0, Rounds)
                .Min(_ =>
                {
                    var start = clock.Now;
                    for (var i = 0; i < repeats; i++)
                    {
                        action(i);
                    }

                    panel.Send(Dcs.NoOperation);
                    return (clock.Now - start).TotalMicroseconds / repeats;
                });
    }
}
