#nullable enable
using System.Text.Json.Serialization;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing.Samples;

internal sealed record OvenSettings(decimal Limit = 250, string Label = "Oven", string Password = "");

internal sealed record Bake(int Celsius, TimeSpan Time);

[JsonSerializable(typeof(OvenSettings))]
[JsonSerializable(typeof(Bake))]
internal sealed partial class SampleOvenJson : JsonSerializerContext;

/// <summary>The application that wrote the stored sample, and that opens it.</summary>
internal sealed class SampleOven : IDisposable
{
    public static readonly DateTimeOffset Noon = new(2027, 5, 4, 12, 0, 0, TimeSpan.Zero);
    public static readonly string[] Files = ["oven.db", "oven.history.db", "oven.settings.json", "oven.users.json"];

    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private readonly UiHarness _ui;

    public SampleOven(HarnessOptions? options = null)
        : this(UiHarness.Host(AddServices, options)) { }

    private SampleOven(UiHarness ui)
    {
        _ui = ui;
        Temperature = new Feed(ui.Time, 16);
        Get<History>().Record("Temperature", Temperature, "°C");
        Hot = Get<AlarmCenter>().Define("Too hot", Severity.Critical, latches: true);
        Fan = Get<AlarmCenter>().Define("Fan slow", Severity.Warning);
    }

    public Alarm Hot { get; }

    public Alarm Fan { get; }

    private Feed Temperature { get; }

    /// <summary>Writes two boots of an oven whose clock is set only at noon.</summary>
    public static void WriteSample(string folder)
    {
        using var first = new SampleOven(new HarnessOptions { StateDirectory = folder });
        first.Measure(Enumerable.Range(0, 600).Select(second => 20 + (second / 4.0)));
        first.Hot.Raise("251 °C > 250 °C");
        first._ui.SetClock(Noon);
        first.WorkAsAda();

        using var second = new SampleOven(first._ui.Restart());
        second._ui.Advance(Second);
        second._ui.SetClock(Noon.AddHours(1));
        second.Fan.Shelve(TimeSpan.FromHours(8));

        // A step empties history's tail, so it must be noticed before the samples that are to stay there.
        second.Get<WallClock>().Now();
        second._ui.Time.Advance(Second);
        second.Measure([0.1, double.NaN, -40]);
    }

    public T Get<T>()
        where T : notnull => _ui.Services.GetRequiredService<T>();

    public void Dispose() => _ui.Dispose();

    private static void AddServices(IServiceCollection services)
    {
        services.AddTft28Ui().UseHomePage<Page>();
        services
            .AddTft28Storage("oven")
            .AddSettings(SampleOvenJson.Default.OvenSettings)
            .AddRecipes(SampleOvenJson.Default.Bake)
            .AddUsers()
            .AddLog();
    }

    private void Measure(IEnumerable<double> values)
    {
        foreach (var value in values)
        {
            Temperature.Write(value);
            _ui.Time.Advance(Second);
        }
    }

    private void WorkAsAda()
    {
        _ui.Run(() => Get<Users>().AddAsync("Ada", AccessLevel.Administrator, "9081"));
        _ui.Run(() =>
        {
            _ui.Screen.Access.LogIn(new("Ada", AccessLevel.Administrator));
            Get<Settings<OvenSettings>>().Change(_ => new(212.5m, "Süd", "hunter2"));
            Get<Recipes<Bake>>().Add("Brötchen", new(220, TimeSpan.FromMinutes(18)));
            Get<Recipes<Bake>>().Choose("Brötchen");
            Get<LogBook>().Add(Severity.Warning, "Door opened", "Left");
            Fan.Raise();
            Fan.Acknowledge();
            Fan.Clear();
        });
    }
}
