using System.ComponentModel;
using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Linux;

/// <summary>The device's network, through NetworkManager.</summary>
internal sealed class NmNetwork : INetwork, IDisposable
{
    private readonly NmClient _client;
    private readonly TimeProvider _time;
    private readonly ServiceMonitor<NmSnapshot> _monitor;

    /// <summary>A second change would take the first one's trial for the connection to go back to.</summary>
    private readonly SemaphoreSlim _changing = new(1);

    public NmNetwork(SystemBus bus, TimeProvider time, ILogger<NmNetwork> logger)
    {
        _client = new NmClient(bus);
        _time = time;
        _monitor = new(bus, Nm.Service, _client.ReadAsync, time, logger);
        _monitor.Changed += () => PropertyChanged?.Invoke(this, new(null));
        _monitor.Start();
    }

    public event PropertyChangedEventHandler? PropertyChanged;

    public ServiceProblem? Problem => _monitor.Problem;

    public NetworkState? State => _monitor.State?.State;

    public Task ScanAsync(CancellationToken token = default) =>
        Task.Run(
            async () =>
            {
                var snapshot = _monitor.State ?? await _client.ReadAsync(token);
                if (snapshot is { State.Radio: WifiRadio.On, Wifi: { } wifi })
                {
                    await _client.ScanAsync(wifi, token);
                }
            },
            token
        );

    public async Task<ConnectResult> JoinAsync(
        WifiNetwork network,
        string? password = null,
        FixedAddress? address = null,
        CancellationToken token = default
    )
    {
        WifiPassword.Require(network, password);
        return await ChangeAsync(snapshot => JoinAsync(snapshot, network, password, address, token), token);
    }

    public Task ForgetAsync(WifiNetwork network, CancellationToken token = default)
    {
        ArgumentNullException.ThrowIfNull(network);
        return ChangeAsync(DeleteAsync, token);

        async Task<bool> DeleteAsync(NmSnapshot snapshot)
        {
            await Task.WhenAll(snapshot.ProfilesOf(network).Select(profile => _client.DeleteAsync(profile.Path!)));
            return true;
        }
    }

    /// <summary>It does not wait for a change to end, which then fails.</summary>
    public async Task SetRadioAsync(bool isOn, CancellationToken token = default)
    {
        token.ThrowIfCancellationRequested();
        await _client.SetRadioAsync(isOn);
        await Task.Run(() => _monitor.RefreshAsync(token), token);
    }

    public Task<ConnectResult> SetAddressAsync(
        string adapter,
        FixedAddress? address,
        CancellationToken token = default
    ) => ChangeAsync(snapshot => SetAddressAsync(snapshot, adapter, address, token), token);

    public Task ResetAsync(CancellationToken token = default) => ChangeAsync(ResetAsync, token);

    public void Dispose() => _monitor.Dispose();

    /// <summary>On the pool, since it reads files and must go back even if the UI thread has stopped.</summary>
    private Task<T> ChangeAsync<T>(Func<NmSnapshot, Task<T>> change, CancellationToken token)
    {
        return Task.Run(RunAsync, token);

        async Task<T> RunAsync()
        {
            await _changing.WaitAsync(token);
            try
            {
                var snapshot = await _client.ReadAsync(token);
                var result = await change(snapshot);
                await _monitor.RefreshAsync(CancellationToken.None);
                return result;
            }
            finally
            {
                _changing.Release();
            }
        }
    }

    /// <summary>It goes by the profiles, so that it also reaches those of an adapter that is unplugged.</summary>
    private async Task<bool> ResetAsync(NmSnapshot snapshot)
    {
        foreach (var wifi in snapshot.Profiles.Where(profile => profile.Network is not null))
        {
            await _client.DeleteAsync(wifi.Path!);
        }

        foreach (var wired in snapshot.Profiles.Where(profile => profile is { IsEthernet: true, Address: not null }))
        {
            var changed = wired.Copy();
            changed.SetAddress(null);
            await _client.SaveAsync(changed);
            foreach (var device in snapshot.Devices.Where(device => device.Active == wired))
            {
                await _client.ReconnectAsync(wired.Path!, device);
            }
        }

        return true;
    }

    private async Task<ConnectResult> JoinAsync(
        NmSnapshot snapshot,
        WifiNetwork network,
        string? password,
        FixedAddress? address,
        CancellationToken token
    )
    {
        var saved = snapshot.ProfilesOf(network).FirstOrDefault();
        if (network.Security == WifiSecurity.Unsupported && (saved is null || password is not null))
        {
            return ConnectResult.Unsupported;
        }

        var listed = snapshot.State.Networks.Any(other =>
            other.Signal is not null && other.SharesSettingsWith(network)
        );
        var isHidden = network.IsHidden || saved is { Network.IsHidden: true };
        if (snapshot is not { State.Radio: WifiRadio.On, Wifi: { } wifi } || !(listed || isHidden))
        {
            return ConnectResult.NetworkNotFound;
        }

        if (network.HasPassword && saved is null && password is null)
        {
            return ConnectResult.WrongPassword;
        }

        var attempt = new NmAttempt(_client, wifi, _time);
        if (saved is not null && password is null && address is null && saved.Network!.IsHidden == isHidden)
        {
            return await attempt.UseAsync(saved, token);
        }

        var changed = saved?.Copy() ?? NmProfile.ForWifi(network);
        if (isHidden)
        {
            changed.SetHidden();
        }

        if (password is not null)
        {
            changed.SetPassword(password, network.Security);
        }

        if (address is not null)
        {
            changed.SetAddress(address);
        }

        return await attempt.ChangeAsync(changed, token);
    }

    private async Task<ConnectResult> SetAddressAsync(
        NmSnapshot snapshot,
        string adapter,
        FixedAddress? address,
        CancellationToken token
    )
    {
        var device = snapshot.Devices.FirstOrDefault(device => device.Adapter.Name == adapter);
        if (device is { Adapter.IsWifi: true, Profile: null })
        {
            return ConnectResult.NetworkNotFound;
        }

        // A USB adapter that was pulled out has no device.
        if (device is null or { State: NmDeviceState.Unavailable })
        {
            return ConnectResult.NoCable;
        }

        var changed = device.Profile?.Copy() ?? NmProfile.ForEthernet(adapter);
        changed.SetAddress(address);
        return await new NmAttempt(_client, device, _time).ChangeAsync(changed, token);
    }
}
