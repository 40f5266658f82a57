using Tft28.Ui.Hal;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Storage;

/// <summary>Names an application's files in the state directory.</summary>
internal sealed class StorageFiles(string name, StateLocation location)
{
    public StateLocation Location => location;

    /// <summary>For <c>settings.json</c>, the file <c>NAME.settings.json</c>. It does not touch the disk.</summary>
    public StateFile Open(string ending) => new($"{name}.{ending}", location.Folder);
}
