using System.CommandLine;
using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Cli;

namespace Tft28.Ui.LinuxProbe;

/// <summary>Opens the panel's driver alone, and does what each line of its input says.</summary>
internal static class PanelCommand
{
    public static Command Create(ToolHost tool)
    {
        var command = new Command("panel", "Takes the lines 'paint X Y W H', 'read X Y W H', 'id' and 'close'.");
        command.SetAction(_ => Run(tool));
        return command;
    }

    private static void Run(ToolHost tool)
    {
        using var host = tool.Build();
        var logger = host.Services.GetRequiredService<ILogger<IPanel>>();
        var panel = (IPanel)Hardware.CreateDisplay(ToolHost.OptionsOf(host), ToolHost.PortsOf(host), logger);
        panel.Open();
        Console.WriteLine("ready");
        while (Console.ReadLine() is { } line and not "close")
        {
            Console.WriteLine(Execute(panel, line.Split(' ')));
        }

        panel.Close();
    }

    private static string Execute(IPanel panel, string[] words) =>
        words[0] switch
        {
            "paint" => Paint(panel, WindowIn(words)),
            "read" => Read(panel, WindowIn(words)),
            "id" => ReadId(panel),
            _ => throw new ArgumentException($"There is no command '{words[0]}'.", nameof(words)),
        };

    private static string Paint(IPanel panel, Rect window)
    {
        panel.Write(window, Pattern.Encode(window, panel.Format));
        panel.Present();
        return "painted";
    }

    private static string Read(IPanel panel, Rect window)
    {
        var pixels = new byte[3 * window.Width * window.Height];
        panel.ReadPixels(window, pixels);
        return $"pixels {Convert.ToHexString(pixels)}";
    }

    private static string ReadId(IPanel panel)
    {
        var id = new byte[3];
        panel.Read(Dcs.GetDisplayId, id);
        return $"id {Convert.ToHexString(id)}";
    }

    private static Rect WindowIn(string[] words)
    {
        var numbers = Array.ConvertAll(words[1..], word => int.Parse(word, CultureInfo.InvariantCulture));
        return new Rect(numbers[0], numbers[1], numbers[2], numbers[3]);
    }
}
