namespace Tft28.Ui.Linux;

/// <summary>
/// The device's Wi-Fi and Ethernet. A change is saved only once it has connected. If it does not connect, or is
/// cancelled, the adapter goes back to the connection that it had.
/// </summary>
public interface INetwork : ISystemService
{
    /// <summary>Null until it has been read, and while there is a <see cref="ISystemService.Problem"/>.</summary>
    NetworkState? State { get; }

    /// <summary>Starts a search for Wi-Fi networks. They appear in <see cref="State"/> some seconds later.</summary>
    Task ScanAsync(CancellationToken token = default);

    /// <summary>Joins a Wi-Fi network, and saves it so that the device joins it again by itself.</summary>
    /// <param name="network">One that <see cref="State"/> lists, or a hidden one.</param>
    /// <param name="password">Null for an open network, or for the password that is saved.</param>
    /// <param name="address">Null keeps what is saved for the network, which for a new one is DHCP.</param>
    /// <param name="token">Gives up, and goes back.</param>
    /// <exception cref="ArgumentException">The password does not suit the network's security.</exception>
    Task<ConnectResult> JoinAsync(
        WifiNetwork network,
        string? password = null,
        FixedAddress? address = null,
        CancellationToken token = default
    );

    /// <summary>Leaves a Wi-Fi network, and deletes its password and its address.</summary>
    Task ForgetAsync(WifiNetwork network, CancellationToken token = default);

    /// <summary>Switches Wi-Fi on or off. It stays so after a restart.</summary>
    Task SetRadioAsync(bool isOn, CancellationToken token = default);

    /// <summary>Sets the IPv4 address of an Ethernet adapter, or of the network that Wi-Fi has joined.</summary>
    /// <param name="adapter">The adapter's <see cref="NetworkAdapter.Name"/>.</param>
    /// <param name="address">Null for DHCP.</param>
    /// <param name="token">Gives up, and goes back.</param>
    Task<ConnectResult> SetAddressAsync(string adapter, FixedAddress? address, CancellationToken token = default);

    /// <summary>
    /// Forgets every Wi-Fi network, and replaces every fixed Ethernet address with DHCP. Nothing is tried first, so it
    /// needs neither a cable nor a DHCP server, and it does not wait for the new address.
    /// </summary>
    Task ResetAsync(CancellationToken token = default);
}

/// <summary>How an attempt to connect has ended.</summary>
public enum ConnectResult
{
    /// <summary>The adapter has its IPv4 address, and the change is saved.</summary>
    Connected,

    /// <summary>The network refused the password.</summary>
    WrongPassword,

    /// <summary>The Wi-Fi network is out of range, or the radio is off.</summary>
    NetworkNotFound,

    /// <summary>The Ethernet adapter has no link.</summary>
    NoCable,

    /// <summary>No DHCP server gave an address.</summary>
    NoAddress,

    /// <summary>Another device has the fixed address.</summary>
    AddressInUse,

    /// <summary>The fixed address's gateway does not answer.</summary>
    NoGateway,

    /// <summary>The network's security is <see cref="WifiSecurity.Unsupported"/>, and it is not saved.</summary>
    Unsupported,

    /// <summary>Any other cause, which NetworkManager's journal tells.</summary>
    Failed,
}
