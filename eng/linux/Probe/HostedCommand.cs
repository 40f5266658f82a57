using System.CommandLine;
using Microsoft.Extensions.Hosting;

namespace Tft28.Ui.LinuxProbe;

/// <summary>A command that builds a host with no screen. Its argument is the state directory.</summary>
internal static class HostedCommand
{
    public static Command Create(string name, string description, Func<HostApplicationBuilder, ParseResult, Task> run)
    {
        var folder = new Argument<string>("state-directory");
        var command = new Command(name, description) { folder };
        command.SetAction((parsed, _) => run(CreateBuilder(parsed.GetRequiredValue(folder)), parsed));
        return command;
    }

    private static HostApplicationBuilder CreateBuilder(string folder)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Configuration["Tft28:StateDirectory"] = folder;
        return builder;
    }
}
