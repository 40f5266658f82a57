#nullable enable
using System.Collections.Immutable;
using System.Text;
using System.Text.Json.Serialization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing.Kilns;

internal enum FanMode
{
    Off,
    Auto,
    Full,
}

[Flags]
internal enum Zones
{
    Top = 1,
    Bottom = 2,
}

internal sealed record Gains(double P, double I = 0.5)
{
    public bool IsOn { get; init; } = true;
}

internal sealed record Server
{
    public string Host { get; init; } = "localhost";

    public int Port { get; init; } = 1883;

    public string Password { get; init; } = "";
}

[JsonDerivedType(typeof(Ramp), "ramp")]
[JsonDerivedType(typeof(Hold), "hold")]
internal abstract record Phase;

internal sealed record Ramp(int To) : Phase
{
    public int PerHour { get; init; } = 150;
}

internal sealed record Hold(TimeSpan For) : Phase;

internal sealed record KilnSettings
{
    public string Label { get; init; } = "Kiln";

    public string? Note { get; init; }

    public decimal Limit { get; init; } = 900;

    public double Volume { get; init; } = 50;

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Beeps { get; init; } = true;

    public FanMode Fan { get; init; } = FanMode.Auto;

    public Zones? Zones { get; init; }

    public Gains Gains { get; init; } = new(2, 0.25);

    public Server Server { get; init; } = new() { Host = "broker" };

    public ImmutableArray<Server> Mirrors { get; init; } = [];

    public ImmutableArray<Gains> Tunings { get; init; } = [];

    public ImmutableArray<Phase> Phases { get; init; } = [];

    public IReadOnlyDictionary<string, string> Tags { get; init; } = new Dictionary<string, string>();

    public IReadOnlyDictionary<FanMode, int> Speeds { get; init; } = new Dictionary<FanMode, int>();

    [Secret]
    public string Licence { get; init; } = "";

    [Secret(false)]
    public int RelayPin { get; init; } = 17;

    public bool IsHot => Limit > 1000;
}

internal sealed record LookSettings(int Brightness = 80, [Secret] int Code = 1234);

internal sealed record Firing(int Peak)
{
    public int Minutes { get; init; } = 20;

    public string Token { get; init; } = "";

    public ImmutableArray<Phase> Phases { get; init; } = [];
}

internal readonly record struct Window(int Low, int High = 9);

internal sealed record Schedule(string Title, ImmutableArray<Window> Windows, FanMode Fan = FanMode.Full)
{
    public required ImmutableArray<int> Days { get; init; }

    public ImmutableArray<int> Hours { get; init; }

    public Window? Spare { get; init; }

    [JsonPropertyName("cooling")]
    [JsonConverter(typeof(JsonStringEnumConverter<FanMode>))]
    public FanMode CoolingFan { get; init; } = FanMode.Auto;

    [JsonIgnore]
    public int Runs { get; init; } = 7;
}

[JsonSerializable(typeof(KilnSettings))]
[JsonSerializable(typeof(LookSettings))]
[JsonSerializable(typeof(Firing))]
[JsonSerializable(typeof(Schedule))]
internal sealed partial class KilnJson : JsonSerializerContext;

/// <summary>An application with storage, whose next start may be of another release.</summary>
internal sealed class Kiln : IDisposable
{
    public Kiln(Action<StorageBuilder>? release = null, HarnessOptions? options = null)
    {
        Release = release ?? (storage => storage.AddSettings(KilnJson.Default.KilnSettings, Checked));
        Ui = UiHarness.Host(
            services =>
            {
                services.AddTft28Ui().UseHomePage<Page>();
                services.AddSingleton<IHostedService>(provider =>
                {
                    WhileOff?.Invoke();
                    WhileOff = null;
                    return new Idle();
                });
                Release(services.AddTft28Storage("kiln"));
            },
            options
        );
    }

    public static SettingsOptions<KilnSettings> Checked =>
        new() { Validate = s => s.Limit > 1300 || s.Volume > 80 ? "That is too high" : null };

    public Action<StorageBuilder> Release { get; set; }

    public UiHarness Ui { get; private set; }

    public Settings<KilnSettings> Settings => Get<Settings<KilnSettings>>();

    public Recipes<Firing> Recipes => Get<Recipes<Firing>>();

    public string FilePath => PathOf("kiln.settings.json");

    public string[] Alarms => [.. Get<AlarmCenter>().Standing.Select(state => $"{state.Alarm}: {state.Detail}")];

    private Action? WhileOff { get; set; }

    public static string FileOf(string values, int version = 1, string kind = "kiln.settings") =>
        $$"""{ "Kind": "{{kind}}", "Version": {{version}}, "Values": {{values}} }""";

    public static MemoryStream StreamOf(string text) => new(Encoding.UTF8.GetBytes(text));

    public T Get<T>()
        where T : notnull => Ui.Services.GetRequiredService<T>();

    public string PathOf(string name) => Path.Combine(Ui.StateDirectory, name);

    public void Save() => Await(Get<StateStore>().SaveAsync);

    /// <summary>Runs work on the screen, and throws its own exception.</summary>
    public void Await(Func<Task> work)
    {
        Exception? error = null;
        Ui.Run(async () => error = await Record.ExceptionAsync(work));
        if (error is not null)
        {
            throw error;
        }
    }

    public void Restart(Action? whileOff = null, bool cutPower = false)
    {
        WhileOff = whileOff;
        using var old = Ui;
        Ui = old.Restart(cutPower: cutPower);
    }

    public void RestartWith(string text) => Restart(() => File.WriteAllText(FilePath, text));

    public List<AuditEntry> Entries()
    {
        List<AuditEntry> entries = [];
        Ui.Run(async () => entries = await Get<AuditTrail>().ReadAsync().ToListAsync());
        return entries;
    }

    public string[] Trail() => [.. Entries().Select(e => $"{e.Detail} {e.Subject}: {e.From} > {e.To}".Trim())];

    public string Export(Func<Stream, CancellationToken, Task> export)
    {
        using var stream = new MemoryStream();
        Ui.Run(() => export(stream, CancellationToken.None));
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public void Dispose() => Ui.Dispose();

    private sealed class Idle : IHostedService
    {
        public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
