using System.Text.Json.Serialization;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.SystemPages;

/// <summary>An oven with settings and recipes, which shows its <see cref="DrivesPage"/>.</summary>
internal static class DrivesRig
{
    public static UiHarness StartDrives(Action<StorageBuilder> add = null, SystemPageOptions options = null)
    {
        var ui = UiHarness.Host(services =>
        {
            services.AddTft28Ui().UseHomePage<Page>().UseTheme(Theme.Dark with { Motion = TimeSpan.Zero });
            var recipes = new RecipeOptions<Firing> { Starters = { ["Bisque"] = new() } };
            var storage = services
                .AddTft28Storage("oven")
                .AddSettings(FiringJson.Default.Firing)
                .AddRecipes(FiringJson.Default.Firing, recipes)
                .AddSystemPages(options);
            add?.Invoke(storage);
        });
        ui.SetClock(new DateTimeOffset(2031, 5, 4, 14, 30, 10, TimeSpan.Zero));
        ui.LogIn(AccessLevel.Operator);
        ui.Run(() => ui.Screen.Navigator.Push<DrivesPage>());
        return ui;
    }

    public static FakeDrives Drives(this UiHarness ui) => ui.Services.GetRequiredService<FakeDrives>();

    /// <summary>Plugs a drive in, and lets its notice pass.</summary>
    public static FakeVolume PlugStick(this UiHarness ui, params FakeVolume[] volumes)
    {
        volumes = volumes.Length == 0 ? [new FakeVolume()] : volumes;
        ui.Run(() => ui.Drives().Plug(volumes));
        ui.Advance(TimeSpan.FromSeconds(4));
        return volumes[0];
    }

    public static string[] FileNames(this FakeVolume volume) =>
        [.. Directory.GetFiles(volume.Folder).Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    public static string PathOf(this FakeVolume volume, string path) => Path.Combine(volume.Folder, path);

    public static void Put(this FakeVolume volume, string path, string text = "")
    {
        Directory.CreateDirectory(Path.GetDirectoryName(volume.PathOf(path)));
        File.WriteAllText(volume.PathOf(path), text);
    }
}

internal sealed record Firing(int Celsius = 900);

internal sealed record Cutout(int Celsius = 1300, string Pin = "4711");

[JsonSerializable(typeof(Firing))]
[JsonSerializable(typeof(Cutout))]
internal sealed partial class FiringJson : JsonSerializerContext;
