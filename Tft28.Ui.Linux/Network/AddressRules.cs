using System.Buffers.Binary;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Numerics;

namespace Tft28.Ui.Linux;

/// <summary>What makes a fixed address usable. Each fault is a key to translate.</summary>
internal static class AddressRules
{
    /// <summary>The prefix of a single address, to which no rule about a subnet applies.</summary>
    public const int MaxPrefixLength = 32;

    public const string NotAnAddress = "Enter four numbers, such as 192.168.1.20.";
    public const string NotAMask = "Enter a mask such as 255.255.255.0.";
    public const string Reserved = "No device can have this address.";

    /// <summary>Only the usual form. The system's parser also takes "10.1", and reads "010" as 8.</summary>
    public static IPAddress? Parse(string text)
    {
        var isParsed = IPAddress.TryParse(text, out var address);
        return isParsed && IsVersion4(address!) && address!.ToString() == text ? address : null;
    }

    /// <summary>Takes a prefix length or a mask.</summary>
    public static int? ParsePrefix(string text)
    {
        if (Parse(text) is { } mask)
        {
            var ones = BitOperations.PopCount(BitsOf(mask));
            return ones > 0 && mask.Equals(MaskOf(ones)) ? ones : null;
        }

        var isNumber = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var length);
        return isNumber && length is >= 1 and <= MaxPrefixLength ? length : null;
    }

    public static IPAddress MaskOf(int prefixLength)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, ~HostBits(prefixLength));
        return new(bytes);
    }

    public static string? FaultOf(IPAddress address, int prefixLength, IPAddress? gateway, IPAddress[] dns) =>
        FaultOfHost(address, prefixLength)
        ?? (gateway is null ? null : FaultOfGateway(gateway, address, prefixLength))
        ?? dns.Select(FaultOfDns).FirstOrDefault(fault => fault is not null);

    public static string? FaultOfHost(IPAddress address, int prefixLength)
    {
        if (prefixLength is < 1 or > MaxPrefixLength)
        {
            return NotAMask;
        }

        if (!IsVersion4(address))
        {
            return NotAnAddress;
        }

        // The first and last addresses name the subnet and its broadcast, unless it has no others.
        var host = BitsOf(address) & HostBits(prefixLength);
        var hasOthers = HostBits(prefixLength) > 1;
        var isEnd = hasOthers && (host == 0 || host == HostBits(prefixLength));
        return isEnd || IPAddress.IsLoopback(address) || !IsUnicast(address) ? Reserved : null;
    }

    public static string? FaultOfGateway(IPAddress gateway, IPAddress address, int prefixLength)
    {
        if (gateway.Equals(address))
        {
            return "The gateway needs an address of its own.";
        }

        var isOutside = IsVersion4(gateway) && (BitsOf(gateway) ^ BitsOf(address)) > HostBits(prefixLength);
        return isOutside ? "The gateway is not in this subnet." : FaultOfHost(gateway, prefixLength);
    }

    public static string? FaultOfDns(IPAddress server)
    {
        if (!IsVersion4(server))
        {
            return NotAnAddress;
        }

        return IsUnicast(server) ? null : Reserved;
    }

    private static bool IsVersion4(IPAddress address) => address.AddressFamily == AddressFamily.InterNetwork;

    private static bool IsUnicast(IPAddress address) => address.GetAddressBytes()[0] is > 0 and < 224;

    private static uint BitsOf(IPAddress address) => BinaryPrimitives.ReadUInt32BigEndian(address.GetAddressBytes());

    private static uint HostBits(int prefixLength) => (uint)((1UL << (MaxPrefixLength - prefixLength)) - 1);
}
