using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;
using Tft28.Ui.Tests.Storing.Kilns;

namespace Tft28.Ui.Tests.Storing;

public sealed class SettingsStopTests
{
    [Fact]
    public void What_a_service_changes_as_it_is_disposed_of_is_saved_with_its_audit_entry()
    {
        using var kiln = new Kiln(storage =>
            storage.AddSettings(KilnJson.Default.KilnSettings).Services.AddSingleton<Farewell>()
        );
        kiln.Get<Farewell>();

        kiln.Restart();

        Assert.Equal(["Label: Kiln > Stopped"], kiln.Trail());
        Assert.Equal("Stopped", kiln.Settings.Value.Label);
    }

    private sealed class Farewell(Settings<KilnSettings> settings) : IDisposable
    {
        public void Dispose() => settings.Change(old => old with { Label = "Stopped" });
    }
}
