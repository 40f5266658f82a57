using Tmds.DBus.Protocol;
using Properties = System.Collections.Generic.Dictionary<string, Tmds.DBus.Protocol.VariantValue>;

namespace Tft28.Ui.Linux;

/// <summary>
/// The calls to NetworkManager. Those that change something take no token: a call that is abandoned still takes effect,
/// and its caller could not take that back.
/// </summary>
internal sealed class NmClient(SystemBus bus)
{
    private const string CountryFile = "/sys/module/cfg80211/parameters/ieee80211_regdom";
    private const uint VolatileFlag = 0x4;

    public async Task<NmSnapshot> ReadAsync(CancellationToken token)
    {
        var objects = await bus.GetObjectsAsync(Nm.Service, "/org/freedesktop", token);
        var saved = objects.Where(item => item.Value.GetValueOrDefault(Nm.Profile) is { } own && !IsVolatile(own));
        var profiles = await Task.WhenAll(saved.Select(item => ReadProfileAsync(item.Key, token)));
        return new(objects, profiles.OfType<NmProfile>(), HasWifiCountry());
    }

    public async Task<NmProfile> ReadSecretsAsync(string profile, string section, CancellationToken token)
    {
        var call = new BusCall("GetSecrets", "s", (ref writer) => writer.WriteString(section));
        var target = Nm.Service.At(profile, Nm.Profile);
        var secrets = await OrNullAsync(
            bus.CallAsync(target, call, (reply, _) => NmProfile.Read(reply, profile), token)
        );
        return secrets ?? new();
    }

    /// <returns>Null once it has ended.</returns>
    public Task<Properties?> ReadActivationAsync(string path, CancellationToken token) =>
        OrNullAsync(bus.GetAllAsync(Nm.Service.At(path, Nm.Active), token));

    /// <summary>Tells why the device gives up a connection, until it is disposed of.</summary>
    public Task<IDisposable> ListenToFailuresAsync(NmDevice device, Action<NmReason> handle, CancellationToken token)
    {
        var rule = new MatchRule
        {
            Type = MessageType.Signal,
            Sender = Nm.Name,
            Path = device.Path,
            Interface = Nm.Device,
            Member = "StateChanged",
        };
        return bus.ListenAsync(Nm.Service, rule, ReadFailure, OnSignal, token);

        void OnSignal(Notification<NmReason> signal)
        {
            if (!signal.IsCompletion && signal.Value != NmReason.None)
            {
                handle(signal.Value);
            }
        }
    }

    /// <summary>NetworkManager refuses a scan while it is busy with another, or with connecting.</summary>
    public Task ScanAsync(NmDevice device, CancellationToken token)
    {
        var call = new BusCall("RequestScan", "a{sv}", (ref writer) => writer.WriteDictionary(new Properties()));
        return OrNullAsync(bus.CallAsync(Nm.Service.At(device.Path, Nm.Wireless), call, (_, _) => "", token));
    }

    public Task SetRadioAsync(bool isOn) => bus.SetAsync(Nm.Manager, "WirelessEnabled", isOn);

    /// <summary>
    /// Connects with a profile that is only in memory. NetworkManager deletes it when it disconnects, and disconnects
    /// it when this program leaves the bus.
    /// </summary>
    /// <returns>The path of the activation.</returns>
    public Task<string> StartTrialAsync(NmProfile trial, NmDevice device)
    {
        return bus.CallAsync(Nm.Manager, new("AddAndActivateConnection2", "a{sa{sv}}ooa{sv}", Write), ReadSecondPath);

        void Write(ref MessageWriter writer)
        {
            trial.Write(ref writer);
            writer.WriteObjectPath(device.Path);
            writer.WriteObjectPath(Nm.None);
            writer.WriteDictionary(new Properties { ["persist"] = "volatile", ["bind-activation"] = "dbus-client" });
        }
    }

    /// <returns>The path of the activation.</returns>
    public Task<string> ActivateAsync(string profile, NmDevice device)
    {
        return bus.CallAsync(Nm.Manager, new("ActivateConnection", "ooo", Write), ReadPath);

        void Write(ref MessageWriter writer)
        {
            writer.WriteObjectPath(profile);
            writer.WriteObjectPath(device.Path);
            writer.WriteObjectPath(Nm.None);
        }
    }

    /// <summary>Has a device take up its profile's new settings, unless it has lost its link meanwhile.</summary>
    public Task ReconnectAsync(string profile, NmDevice device) => OrNullAsync(ActivateAsync(profile, device));

    public Task DeactivateAsync(string activation)
    {
        var call = new BusCall("DeactivateConnection", "o", (ref writer) => writer.WriteObjectPath(activation));
        return OrNullAsync(bus.CallAsync(Nm.Manager, call, (_, _) => ""));
    }

    /// <summary>Writes a profile to the disk. One that comes with no secrets keeps those that it has.</summary>
    /// <returns>Its path.</returns>
    public async Task<string> SaveAsync(NmProfile profile)
    {
        if (profile.Path is null)
        {
            return await bus.CallAsync(Nm.Settings, new("AddConnection", "a{sa{sv}}", profile.Write), ReadPath);
        }

        await bus.CallAsync(Nm.Service.At(profile.Path, Nm.Profile), new("Update", "a{sa{sv}}", profile.Write));
        return profile.Path;
    }

    public Task DeleteAsync(string profile) => bus.CallAsync(Nm.Service.At(profile, Nm.Profile), new("Delete"));

    private static bool IsVolatile(Properties profile) => (profile["Flags"].GetUInt32() & VolatileFlag) != 0;

    /// <summary>The kernel's value for no country is 00.</summary>
    private static bool HasWifiCountry() => !File.Exists(CountryFile) || File.ReadAllText(CountryFile).Trim() != "00";

    private static string ReadPath(Message reply, object? state) => reply.GetBodyReader().ReadObjectPathAsString();

    private static string ReadSecondPath(Message reply, object? state)
    {
        var reader = reply.GetBodyReader();
        reader.ReadObjectPath();
        return reader.ReadObjectPathAsString();
    }

    private static NmReason ReadFailure(Message signal, object? state)
    {
        // The arguments are the new state, the old one and the reason.
        var reader = signal.GetBodyReader();
        var next = (NmDeviceState)reader.ReadUInt32();
        reader.ReadUInt32();
        var reason = (NmReason)reader.ReadUInt32();
        return next is NmDeviceState.Failed or NmDeviceState.Unavailable ? reason : NmReason.None;
    }

    /// <summary>For a call whose object may have gone, or have nothing to give.</summary>
    private static async Task<T?> OrNullAsync<T>(Task<T> call)
        where T : class
    {
        try
        {
            return await call;
        }
        catch (SystemServiceException error) when (error.Problem == ServiceProblem.Failed)
        {
            return null;
        }
    }

    /// <returns>Null if it has just been deleted, or is another user's.</returns>
    private async Task<NmProfile?> ReadProfileAsync(string path, CancellationToken token)
    {
        try
        {
            var target = Nm.Service.At(path, Nm.Profile);
            return await bus.CallAsync(target, new("GetSettings"), (reply, _) => NmProfile.Read(reply, path), token);
        }
        catch (SystemServiceException error) when (error.Problem is ServiceProblem.Failed or ServiceProblem.Forbidden)
        {
            return null;
        }
    }
}
