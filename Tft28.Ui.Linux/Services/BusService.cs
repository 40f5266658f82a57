namespace Tft28.Ui.Linux;

/// <summary>A service on the system bus.</summary>
/// <param name="Title">What messages call it.</param>
/// <param name="Name">Its name on the bus.</param>
internal sealed record BusService(string Title, string Name)
{
    public BusObject At(string path, string @interface) => new(this, path, @interface);
}

/// <summary>One interface of one object of a service.</summary>
internal sealed record BusObject(BusService Service, string Path, string Interface);
