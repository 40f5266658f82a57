using System.CommandLine;
using System.Globalization;
using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.LinuxProbe;

/// <summary>Gives <see cref="INetwork"/> the commands from the standard input, and prints an answer to each.</summary>
internal static class NetworkCommand
{
    public static Command Create() =>
        HostedCommand.Create(
            "network",
            "Takes 'state', 'scan', 'radio', 'join', 'forget', 'address', 'reset'.",
            (builder, _) => RunAsync(builder)
        );

    private static async Task RunAsync(HostApplicationBuilder builder)
    {
        builder.Logging.AddSimpleConsole().SetMinimumLevel(LogLevel.Trace);
        builder.Services.AddTft28Storage("oven").AddSystemPages();

        // It is not started, since that would start the system's other services too.
        using var host = builder.Build();
        var network = host.Services.GetRequiredService<INetwork>();
        while (await Console.In.ReadLineAsync() is { } line)
        {
            try
            {
                Console.WriteLine($"answer {await ExecuteAsync(network, line.Split(' '))}");
            }
            catch (SystemServiceException error)
            {
                Console.WriteLine(error);
                Console.WriteLine($"answer {error.Problem}");
            }
            catch (OperationCanceledException)
            {
                Console.WriteLine("answer Cancelled");
            }
        }
    }

    /// <summary>A name is in hexadecimal, a dash is null, and an address is "address,prefix,gateway,dns".</summary>
    private static async Task<string> ExecuteAsync(INetwork network, string[] words)
    {
        switch (words)
        {
            case ["state"]:
                return network.State is { } state ? Describe(state) : $"problem {network.Problem}";
            case ["scan"]:
                await network.ScanAsync();
                return "Done";
            case ["reset"]:
                await network.ResetAsync();
                return "Done";
            case ["radio", var position]:
                await network.SetRadioAsync(position == "on");
                return "Done";
            case ["forget", var name, var security]:
                await network.ForgetAsync(ParseNetwork(name, security));
                return "Done";
            case ["join", var name, var security, var password, var address]:
                var wanted = ParseNetwork(name, security);
                return $"{await network.JoinAsync(wanted, password == "-" ? null : password, ParseAddress(address))}";
            case ["address", var adapter, var address]:
                return $"{await network.SetAddressAsync(adapter, ParseAddress(address))}";
            case ["address", var adapter, var address, "cancel"]:
                return await SetAndCancelAsync(network, adapter, ParseAddress(address));
            default:
                throw new ArgumentException($"There is no command '{words[0]}' with these arguments.");
        }
    }

    /// <summary>Cancels as soon as the adapter has the address on trial.</summary>
    private static async Task<string> SetAndCancelAsync(INetwork network, string adapter, FixedAddress? address)
    {
        var cancellation = new CancellationTokenSource();
        network.PropertyChanged += (_, _) =>
        {
            if (network.State?.Adapters.Any(other => address!.Address.Equals(other.Address)) == true)
            {
                cancellation.Cancel();
            }
        };
        return $"{await network.SetAddressAsync(adapter, address, cancellation.Token)}";
    }

    private static WifiNetwork ParseNetwork(string name, string security) =>
        new(new Ssid(Convert.FromHexString(name)), Enum.Parse<WifiSecurity>(security.TrimEnd('?')))
        {
            IsHidden = security.EndsWith('?'),
        };

    private static FixedAddress? ParseAddress(string text) =>
        text.Split(',') is [var address, var prefix, var gateway, .. var dns]
            ? new(
                IPAddress.Parse(address),
                int.Parse(prefix, CultureInfo.InvariantCulture),
                IPAddress.Parse(gateway),
                [.. dns.Select(IPAddress.Parse)]
            )
            : null;

    private static string Describe(NetworkState state)
    {
        var adapters = state.Adapters.Select(adapter =>
            $"[{adapter.Name} {adapter.Status} {adapter.Address}/{adapter.PrefixLength} {adapter.Gateway} "
            + $"{string.Join(',', adapter.Dns)} {adapter.Fixed?.ToString() ?? "DHCP"}]"
        );
        var networks = state.Networks.Select(network =>
            $"[{network.Ssid} {network.Security}"
            + (network.Signal > 0 ? " near" : "")
            + (network.IsSaved ? " saved" : "")
            + (network.IsHidden ? " hidden" : "")
            + (network.IsConnected ? " joined]" : "]")
        );
        return $"radio {state.Radio} country {state.HasWifiCountry} {string.Join(' ', adapters.Concat(networks))}";
    }
}
