using System.CommandLine;
using System.Globalization;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Cli;

internal static class SpeedCommand
{
    private const int Rounds = 5;
    private const int Repeats = 200;
    private const double MinCost = 0.001;

    public static Command Create(ToolHost tool)
    {
        var command = new Command(
            "speed",
            "Measures what a transfer, a byte and a window cost on the panel's bus.\n"
                + "The glass stays dark. Exits with 0, or with 78 if the panel cannot be opened."
                + ToolHost.SettingsHelp
        );
        command.SetAction(_ => Run(tool));
        return command;
    }

    public static void Measure(IPanel panel, Clock clock, TextWriter output)
    {
        try
        {
            panel.Open();
            MeasureOpenPanel(panel, clock, output);
        }
        catch (IOException error)
        {
            throw BusFailure.Of(error);
        }
        finally
        {
            panel.Close();
        }
    }

    private static void Run(ToolHost tool)
    {
        using var host = tool.Build();
        var ports = ToolHost.PortsOf(host);
        var display = Hardware.CreateDisplay(ToolHost.OptionsOf(host), ports);
        if (display is not IPanel panel)
        {
            throw new SetupException(
                "On fbdev the kernel's driver does the sending, so there is no bus to measure.\n"
                    + "Choose another Tft28:Bus."
            );
        }

        Measure(panel, ports.Clock, Console.Out);
    }

    private static void MeasureOpenPanel(IPanel panel, Clock clock, TextWriter output)
    {
        var pixelBytes = panel.Format.BytesPerPixel();
        var band = new Rect(0, 0, panel.Size.Width, Math.Min(panel.Size.Height, 80));
        var pixels = new byte[band.Area * pixelBytes];

        var transfer = Microseconds(panel, clock, Repeats, _ => panel.Send(Dcs.NoOperation));
        var dot = Microseconds(panel, clock, Repeats, WriteDot);
        var wholeBand = Microseconds(panel, clock, 1, _ => panel.Write(band, pixels));

        var perPixel = Math.Max(MinCost, (wholeBand - dot - transfer) / band.Area);
        var perWindow = Math.Max(MinCost, dot - perPixel);
        var fullFrame = perWindow + (perPixel * new Rect(panel.Size).Area);
        var report = string.Create(
            CultureInfo.InvariantCulture,
            $"""
            transfer    {transfer, 10:F1} µs
            byte        {perPixel / pixelBytes, 10:F3} µs ({8 * pixelBytes / perPixel:F1} Mbit/s)
            window      {perWindow, 10:F1} µs
            full frame  {fullFrame / 1000, 10:F1} ms

            An application learns these times as it runs, and follows changes. To pin them instead:
            --Tft28:Cost:PerPixel={perPixel:F3} --Tft28:Cost:PerWindow={perWindow:F1}
            """
        );
        output.WriteLine(report);

        // It changes its row and its column, so that each needs a whole new window.
        void WriteDot(int repeat) => panel.Write(new Rect(repeat % 2, repeat % 2, 1, 1), pixels.AsSpan(0, pixelBytes));
    }

    /// <summary>The time of one repeat in the best round, which leaves out the compiler and other programs.</summary>
    private static double Microseconds(IPanel panel, Clock clock, int repeats, Action<int> action)
    {
        var best = TimeSpan.MaxValue;
        for (var round = 0; round < Rounds; round++)
        {
            var start = clock.Now;
            for (var repeat = 0; repeat < repeats; repeat++)
            {
                action(repeat);
            }

            // A command sends what is queued.
            panel.Send(Dcs.NoOperation);
            best = Clock.Earlier(best, clock.Now - start);
        }

        return best.TotalMicroseconds / repeats;
    }
}
