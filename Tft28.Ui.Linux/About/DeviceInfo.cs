using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;
using System.Reflection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Linux;

/// <summary>The real facts.</summary>
internal sealed class DeviceInfo(IServiceProvider services) : IDeviceInfo
{
    private static readonly string[] ProcessorSensors = ["cpu", "soc", "x86_pkg"];

    /// <summary>The folder that holds <c>proc</c> and <c>sys</c>.</summary>
    public string Root { get; init; } = "/";

    public Task<DeviceFacts> ReadAsync(CancellationToken token = default) => Task.Run(Read, token);

    /// <summary>One fact that cannot be read must not hide the others.</summary>
    private static T? Try<T>(Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or FormatException or NetworkInformationException)
        {
            return default;
        }
    }

    /// <summary>The SDK appends the commit's whole hash, after a plus.</summary>
    private static string VersionOf(Assembly? program) =>
        program?.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion.Split('+')[0] ?? "";

    private static IPAddress[] ReadAddresses() =>
        [
            .. NetworkInterface
                .GetAllNetworkInterfaces()
                .Where(adapter => adapter.OperationalStatus != OperationalStatus.Down)
                .SelectMany(adapter => adapter.GetIPProperties().UnicastAddresses)
                .Select(unicast => unicast.Address)
                .Where(address => !IPAddress.IsLoopback(address) && !address.IsIPv6LinkLocal)
                .OrderBy(address => address.AddressFamily),
        ];

    private static double ReadNumber(string path) =>
        double.Parse(File.ReadAllText(path).Split(' ')[0], CultureInfo.InvariantCulture);

    private static bool IsOnProcessor(string sensor)
    {
        var type = Try(() => File.ReadAllText(Path.Combine(sensor, "type"))) ?? "";
        return ProcessorSensors.Any(name => type.Contains(name, StringComparison.OrdinalIgnoreCase));
    }

    private DeviceFacts Read()
    {
        var program = Assembly.GetEntryAssembly();
        return new DeviceFacts
        {
            Program = program?.GetCustomAttribute<AssemblyProductAttribute>()?.Product ?? program?.GetName().Name ?? "",
            Version = VersionOf(program),
            HostName = Environment.MachineName,
            Addresses = Try(ReadAddresses) ?? [],
            FreeBytes = Try(ReadFreeBytes),
            Temperature = Try(ReadTemperature),
            Uptime = Try<TimeSpan?>(() => TimeSpan.FromSeconds(ReadNumber(Path.Combine(Root, "proc/uptime")))),
        };
    }

    private long? ReadFreeBytes() => new DriveInfo(StateLocation.Of(services).FindFolder()).AvailableFreeSpace;

    /// <summary>A board whose sensors have other names usually has the processor's first.</summary>
    private double? ReadTemperature()
    {
        var sensor = Directory
            .GetDirectories(Path.Combine(Root, "sys/class/thermal"), "thermal_zone*")
            .OrderByDescending(IsOnProcessor)
            .ThenBy(path => path, StringComparer.Ordinal)
            .FirstOrDefault();
        return sensor is null ? null : ReadNumber(Path.Combine(sensor, "temp")) / 1000;
    }
}
