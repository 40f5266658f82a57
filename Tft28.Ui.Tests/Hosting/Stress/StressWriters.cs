using System.Collections.ObjectModel;

namespace Tft28.Ui.Tests.Hosting;

/// <summary>
/// Four threads that write what the pages show. Each writes a burst for every beat, whatever the screen is doing.
/// </summary>
internal sealed class StressWriters : IDisposable
{
    private const int BurstLength = 5;

    private readonly List<(Thread Thread, SemaphoreSlim Beats)> _writers = [];
    private readonly Alarm _alarm;
    private readonly StressTally _tally;
    private volatile bool _isStopped;

    public StressWriters(TimeProvider time, AlarmCenter alarms, StressTally tally)
    {
        Feed = new Feed(time);
        _alarm = alarms.Define("Too hot", Severity.Warning);
        _tally = tally;
    }

    public Meter Meter { get; } = new();

    public Feed Feed { get; }

    public ObservableCollection<string> Batches { get; } = [];

    public void Start(Screen screen, int seed)
    {
        Add(seed, random => Meter.Volts = random.Next(30));
        Add(seed, random => Feed.Write(random.Next(10)));
        Add(seed, ChangeBatches);
        Add(seed, random =>
        {
            screen.Post(() => { });
            Action change = random.Next(200) switch
            {
                0 => () => _alarm.Raise(),
                < 10 => _alarm.Clear,
                _ => _alarm.Acknowledge,
            };
            change();
        });
    }

    public void Beat() => _writers.ForEach(writer => writer.Beats.Release());

    public void Dispose()
    {
        _isStopped = true;
        foreach (var (thread, beats) in _writers)
        {
            beats.Release();
            thread.Join();
            beats.Dispose();
        }

        _writers.Clear();
    }

    private void ChangeBatches(Random random)
    {
        if (Batches.Count < 3)
        {
            Batches.Insert(random.Next(Batches.Count + 1), $"{random.Next(10)}");
        }
        else
        {
            Batches.RemoveAt(random.Next(Batches.Count));
        }
    }

    private void Add(int seed, Action<Random> write)
    {
        var random = new Random((seed * 10) + _writers.Count);
        var beats = new SemaphoreSlim(0);
        var thread = new Thread(() => Run(beats, () => write(random))) { IsBackground = true };
        _writers.Add((thread, beats));
        thread.Start();
    }

    private void Run(SemaphoreSlim beats, Action write)
    {
        try
        {
            while (!_isStopped)
            {
                beats.Wait();
                for (var i = 0; i < BurstLength; i++)
                {
                    write();
                }
            }
        }
        catch (Exception error)
        {
            _tally.Faults.Enqueue($"A writer got {error}");
        }
    }
}
