using System.Net;

namespace Tft28.Ui.Linux;

/// <summary>An IPv4 address that is set by hand, in place of DHCP.</summary>
public sealed record FixedAddress
{
    /// <summary>Creates it.</summary>
    /// <param name="address">The device's own address.</param>
    /// <param name="prefixLength">How many of its bits name the subnet: 24 for the mask 255.255.255.0.</param>
    /// <param name="gateway">The router, in the same subnet, or null if there is none.</param>
    /// <param name="dns">The name servers.</param>
    /// <exception cref="ArgumentException">No device could use these together.</exception>
    public FixedAddress(IPAddress address, int prefixLength, IPAddress? gateway = null, params IPAddress[] dns)
    {
        ArgumentNullException.ThrowIfNull(address);
        ArgumentNullException.ThrowIfNull(dns);
        if (AddressRules.FaultOf(address, prefixLength, gateway, dns) is { } fault)
        {
            throw new ArgumentException(fault);
        }

        Address = address;
        PrefixLength = prefixLength;
        Gateway = gateway;
        Dns = [.. dns];
    }

    /// <summary>For what another tool has saved, which may break our rules and work all the same.</summary>
    internal FixedAddress(IPAddress address) => Address = address;

    /// <summary>The device's own address.</summary>
    public IPAddress Address { get; }

    /// <summary>How many bits of the address name the subnet.</summary>
    public int PrefixLength { get; internal init; }

    /// <summary>The router, or null.</summary>
    public IPAddress? Gateway { get; internal init; }

    /// <summary>The name servers.</summary>
    public IReadOnlyList<IPAddress> Dns { get; internal init; } = [];

    /// <summary>Whether all their parts are equal.</summary>
    public bool Equals(FixedAddress? other) => ToString() == other?.ToString();

    /// <inheritdoc/>
    public override int GetHashCode() => Address.GetHashCode();

    /// <summary>All its parts, such as <c>192.168.1.50/24 via 192.168.1.1 DNS 9.9.9.9</c>.</summary>
    public override string ToString()
    {
        var gateway = Gateway is null ? "" : $" via {Gateway}";
        var dns = Dns.Count == 0 ? "" : $" DNS {string.Join(' ', Dns)}";
        return $"{Address}/{PrefixLength}{gateway}{dns}";
    }
}
