using Tmds.DBus.Protocol;

namespace Tft28.Ui.Linux;

/// <summary>The calls that UDisks2 is given.</summary>
internal sealed class UDisks(SystemBus bus)
{
    public const string Prefix = "org.freedesktop.UDisks2.";

    public static readonly BusService Service = new("UDisks2", "org.freedesktop.UDisks2");

    /// <summary>Mounting may replay a journal, and unmounting writes what is still cached.</summary>
    private static readonly TimeSpan SlowDrive = TimeSpan.FromSeconds(60);

    /// <returns>Where it is mounted.</returns>
    public Task<string> MountAsync(BlockDevice block)
    {
        var options = block.IsReadOnly ? "noexec,nosuid,nodev,ro" : "noexec,nosuid,nodev";
        var target = Service.At(block.Path, Prefix + "Filesystem");
        return CallAsync(target, "Mount", options, (message, _) => message.GetBodyReader().ReadString());
    }

    public Task UnmountAsync(BlockDevice block) =>
        CallAsync(Service.At(block.Path, Prefix + "Filesystem"), "Unmount", null, (_, _) => true);

    public Task PowerOffAsync(string drivePath) =>
        CallAsync(Service.At(drivePath, Prefix + "Drive"), "PowerOff", null, (_, _) => true);

    /// <summary>It takes no token, since UDisks2 would go on with the call, and nobody would know the result.</summary>
    private async Task<T> CallAsync<T>(
        BusObject target,
        string method,
        string? mountOptions,
        MessageValueReader<T> read
    )
    {
        var options = new Dictionary<string, VariantValue> { ["auth.no_user_interaction"] = true };
        if (mountOptions is not null)
        {
            options["options"] = mountOptions;
        }

        try
        {
            var call = new BusCall(method, "a{sv}", (ref writer) => writer.WriteDictionary(options));
            return await bus.CallAsync(target, call with { Timeout = SlowDrive }, read);
        }
        catch (SystemServiceException error) when (error.Problem == ServiceProblem.Failed)
        {
            var isBusy = error.InnerException is DBusErrorReplyException { ErrorName: Prefix + "Error.DeviceBusy" };
            throw new DriveException(isBusy ? DriveFault.Busy : DriveFault.Failed, error);
        }
    }
}
