using System.Globalization;
using System.Text.Json.Serialization;
using Tft28.Ui.Storage;

namespace Tft28.Ui.LinuxProbe;

/// <summary>
/// Writes numbered steps into every kind of storage, and numbered samples into eight feeds. At its start it prints how
/// far each of them has reached without a gap.
/// </summary>
internal sealed class Keeper(
    Settings<Progress> settings,
    Recipes<Progress> recipes,
    History history,
    AlarmCenter alarms,
    AlarmLog alarmLog,
    AuditTrail trail,
    StateStore store,
    TimeProvider time
) : IDisposable
{
    private const string RecipeName = "Bread";
    private const int FeedCount = 8;

    private readonly Alarm _alarm = alarms.Define("Step", Severity.Warning, latches: true);
    private readonly Lock _sampling = new();
    private readonly List<Feed> _feeds = [];
    private readonly List<int> _samplesOfFeed = [];
    private ITimer? _timer;
    private int _step;

    public async Task StartAsync(int hertz)
    {
        var recipe = recipes.Find(RecipeName)?.Value.Step ?? 0;
        var acknowledged = await CountAcknowledgedAsync();
        var audited = await CountAuditedAsync();
        _step = new[] { settings.Value.Step, recipe, acknowledged, audited }.Min();
        for (var index = 0; index < FeedCount; index++)
        {
            _samplesOfFeed.Add(await CountSamplesAsync($"feed {index}"));
            _feeds.Add(new Feed(time, detail: 16));
            history.Record($"feed {index}", _feeds[index]);
        }

        alarms.Changed += (_, entry) => PrintAlarm(entry.Change, entry.Text, entry.Detail);
        foreach (var state in alarms.Standing)
        {
            PrintAlarm(AlarmChange.Raised, state.Alarm.Name, state.Detail);
        }

        Console.WriteLine($"found {settings.Value.Step} {recipe} {acknowledged} {audited} {_samplesOfFeed.Min()}");
        _timer = time.CreateTimer(_ => Sample(), null, TimeSpan.Zero, TimeSpan.FromSeconds(1.0 / hertz));
    }

    public async Task StepAsync()
    {
        _step++;
        var progress = new Progress { Step = _step };
        settings.Change(_ => progress);
        if (recipes.Find(RecipeName) is null)
        {
            recipes.Add(RecipeName, progress);
        }

        recipes.Change(RecipeName, _ => progress);
        _alarm.Raise($"{_step}");
        _alarm.Clear();
        _alarm.Acknowledge();
        trail.Add("Probe", _step - 1, _step);
        try
        {
            await store.SaveAsync();
            Console.WriteLine($"saved {_step}");
        }
        catch (IOException error)
        {
            Console.WriteLine($"refused {error.Message}");
        }
    }

    /// <summary>Writes what eight feeds at 1 Hz do in so many hours, with a save for each 8.5 s.</summary>
    public async Task HurryAsync(int hours)
    {
        await _timer!.DisposeAsync();
        for (var second = 1; second <= hours * 3600; second++)
        {
            WriteSamples();
            if (second % 17 is 0 or 9)
            {
                await store.SaveAsync();
            }
        }

        Console.WriteLine("hurried");
    }

    public void Dispose() => _timer?.Dispose();

    private static int Unbroken(HashSet<int> steps) =>
        Enumerable.Range(1, steps.Count).TakeWhile(steps.Contains).Count();

    /// <summary>It tells the sample's number, and uses all the bits of a double.</summary>
    private static double ValueOf(int number) => number * Math.PI;

    private static int Parse(string? number) => int.Parse(number!, CultureInfo.InvariantCulture);

    private void PrintAlarm(AlarmChange? change, string name, string detail)
    {
        if (name != _alarm.Name)
        {
            Console.WriteLine($"alarm {change} {name}: {detail}");
        }
    }

    private async Task<int> CountAcknowledgedAsync()
    {
        var steps = new HashSet<int>();
        var raised = 0;
        await foreach (var entry in alarmLog.ReadAsync(new LogFilter { Text = _alarm.Name }))
        {
            if (entry.Change == AlarmChange.Raised)
            {
                raised = Parse(entry.Detail);
            }
            else if (entry.Change == AlarmChange.Acknowledged)
            {
                steps.Add(raised);
            }
        }

        return Unbroken(steps);
    }

    private async Task<int> CountAuditedAsync()
    {
        var entries = trail.ReadAsync(new AuditFilter { Subject = "Probe" });
        return Unbroken(await entries.Select(entry => Parse(entry.To)).ToHashSetAsync());
    }

    /// <summary>It throws at a sample that is missing or doubled.</summary>
    private async Task<int> CountSamplesAsync(string feed)
    {
        var count = 0;
        await foreach (var sample in history.ReadAsync(feed, DateTimeOffset.UnixEpoch, DateTimeOffset.MaxValue))
        {
            count++;
            if (sample.Value != ValueOf(count))
            {
                throw new InvalidDataException($"Sample {count} of {feed} is {sample.Value}.");
            }

            if (count == 1 && _feeds.Count == 0)
            {
                Console.WriteLine($"first sample at {sample.At.ToUnixTimeSeconds()}");
            }
        }

        return count;
    }

    private void Sample()
    {
        lock (_sampling)
        {
            WriteSamples();
            Console.WriteLine($"sample {_samplesOfFeed.Min()} {(long)_feeds[0].Now.TotalMilliseconds}");
        }
    }

    private void WriteSamples()
    {
        for (var index = 0; index < FeedCount; index++)
        {
            _samplesOfFeed[index]++;
            _feeds[index].Write(ValueOf(_samplesOfFeed[index]));
        }
    }
}

internal sealed record Progress
{
    public int Step { get; init; }
}

[JsonSerializable(typeof(Progress))]
internal sealed partial class KeeperJson : JsonSerializerContext;
