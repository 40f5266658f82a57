namespace Tft28.Ui.Linux;

/// <summary>
/// One attempt to connect an adapter. New settings are tried in a copy of their profile, which is never on the disk and
/// ends with this program. A crash or a power cut therefore leaves NetworkManager with only the profiles that it had.
/// </summary>
internal sealed class NmAttempt(NmClient client, NmDevice device, TimeProvider time)
{
    private const uint Activated = 2;
    private const uint Deactivated = 4;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(250);

    /// <summary>NetworkManager gives up sooner, unless it is set to wait for ever, or asks a desktop's user.</summary>
    private static readonly TimeSpan MaxConnectTime = TimeSpan.FromMinutes(2);

    private volatile NmReason _reason;
    private string? _activation;

    /// <summary>Connects with a saved profile as it is.</summary>
    public Task<ConnectResult> UseAsync(NmProfile saved, CancellationToken token) =>
        ConnectOrGoBackAsync(() => ConnectAsync(() => client.ActivateAsync(saved.Path!, device), saved.Uuid, token));

    /// <summary>Tries a new or edited profile, and saves it if it connects.</summary>
    public Task<ConnectResult> ChangeAsync(NmProfile changed, CancellationToken token) =>
        ConnectOrGoBackAsync(async () =>
        {
            var result = await TryAsync(changed, token);
            if (result == ConnectResult.Connected)
            {
                token.ThrowIfCancellationRequested();
                var path = await client.SaveAsync(changed);

                // The change has been proved and saved, so it stands even if this is cancelled or fails.
                await SwitchToSavedAsync(path, changed.Uuid, token)
                    .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }

            return result;
        });

    public static ConnectResult ResultOf(NmReason reason) =>
        reason switch
        {
            NmReason.NoSecrets => ConnectResult.WrongPassword,
            NmReason.SsidNotFound or NmReason.SupplicantTimeout => ConnectResult.NetworkNotFound,
            NmReason.Carrier => ConnectResult.NoCable,
            NmReason.IpConfigUnavailable or NmReason.IpConfigExpired => ConnectResult.NoAddress,
            NmReason.DhcpStartFailed or NmReason.DhcpError or NmReason.DhcpFailed => ConnectResult.NoAddress,
            NmReason.IpAddressDuplicate => ConnectResult.AddressInUse,
            _ => ConnectResult.Failed,
        };

    private async Task<ConnectResult> ConnectOrGoBackAsync(Func<Task<ConnectResult>> connect)
    {
        var result = ConnectResult.Failed;
        try
        {
            result = await connect();
            return result;
        }
        finally
        {
            if (result != ConnectResult.Connected && _activation is not null)
            {
                await GoBackAsync(_activation);
            }
        }
    }

    private async Task<ConnectResult> TryAsync(NmProfile changed, CancellationToken token)
    {
        var trial = changed.CopyForTrial();
        foreach (var section in changed.Path is null ? [] : changed.SectionsWithSecrets)
        {
            trial.AddSecrets(await client.ReadSecretsAsync(changed.Path!, section, token), section);
        }

        var result = await ConnectAsync(() => client.StartTrialAsync(trial, device), trial.Uuid, token);
        return (result, changed.Address) switch
        {
            (ConnectResult.Connected, { } address) => await CheckAddressAsync(address, token),

            // A fixed address is withheld only if another device answers for it.
            (ConnectResult.NoAddress, not null) => ConnectResult.AddressInUse,
            _ => result,
        };
    }

    /// <summary>NetworkManager calls any fixed address connected, even one that it left out for a clash.</summary>
    private async Task<ConnectResult> CheckAddressAsync(FixedAddress address, CancellationToken token)
    {
        var name = device.Adapter.Name;
        if (!Neighbours.HasAddress(name, address.Address))
        {
            return ConnectResult.AddressInUse;
        }

        var isReached = address.Gateway is null || await Neighbours.AnswersAsync(name, address.Gateway, time, token);
        return isReached ? ConnectResult.Connected : ConnectResult.NoGateway;
    }

    private async Task<ConnectResult> ConnectAsync(Func<Task<string>> start, string uuid, CancellationToken token)
    {
        using var listening = await client.ListenToFailuresAsync(device, reason => _reason = reason, token);
        _activation = await start();
        var started = time.GetTimestamp();
        while (time.GetElapsedTime(started) < MaxConnectTime)
        {
            // A NetworkManager that has restarted gives the same paths to other objects.
            var activation = await client.ReadActivationAsync(_activation, token);
            var state = activation?["Uuid"].GetString() == uuid ? activation["State"].GetUInt32() : Deactivated;
            if (state >= Activated)
            {
                return state == Activated ? ConnectResult.Connected : ResultOf(_reason);
            }

            await Task.Delay(PollInterval, time, token);
        }

        return ConnectResult.Failed;
    }

    /// <summary>Moves from the trial to the saved profile, which outlives this program.</summary>
    private async Task SwitchToSavedAsync(string profile, string uuid, CancellationToken token)
    {
        var activation = await client.ActivateAsync(profile, device);
        await ConnectAsync(() => Task.FromResult(activation), uuid, token);
    }

    /// <summary>It does not wait for the old connection, so that the user hears of the failure at once.</summary>
    private async Task GoBackAsync(string activation)
    {
        try
        {
            await client.DeactivateAsync(activation);
            if (device.Active is { Path: { } previous })
            {
                await client.ActivateAsync(previous, device);
            }
        }
        catch (SystemServiceException)
        {
            // The first failure is the one to report, and NetworkManager connects by itself once it can.
        }
    }
}
