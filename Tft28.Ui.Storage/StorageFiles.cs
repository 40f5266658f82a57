using Tft28.Ui.Hal;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Storage;

/// <summary>Names an application's files in the state directory, after any factory reset has erased them.</summary>
internal sealed class StorageFiles
{
    private readonly string _name;

    public StorageFiles(string name, StateLocation location, StorageAlarms alarms)
    {
        _name = name;
        Location = location;
        Reset = new FactoryReset(name, location.Folder);
        Reset.EraseIfRequested(alarms);
    }

    public StateLocation Location { get; }

    public FactoryReset Reset { get; }

    /// <summary>For <c>settings.json</c>, the file <c>NAME.settings.json</c>. It does not touch the disk.</summary>
    public StateFile Open(string ending) => new($"{_name}.{ending}", Location.Folder);
}
