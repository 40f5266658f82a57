using System.ComponentModel;
using Microsoft.Extensions.Hosting;

namespace Oven;

/// <summary>
/// Runs the <see cref="Sequencer"/> once a second on a timer's thread, and gives it the user's commands. It knows no
/// widget, and nothing that it calls waits for the screen or the disk. Any thread may use it.
/// </summary>
internal sealed class Controller(Sequencer sequencer, Readings readings, TimeProvider time)
    : IHostedService,
        INotifyPropertyChanged
{
    private const string NotRunning = "Heater off";

    private static readonly TimeSpan Period = TimeSpan.FromSeconds(1);
    private static readonly PropertyChangedEventArgs StatusChanged = new(nameof(Status));

    private readonly Lock _gate = new();
    private ITimer? _timer;
    private long _passedAt;

    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>The state at the end of the last pass or command.</summary>
    public OvenStatus Status { get; private set; } = new();

    public Task StartAsync(CancellationToken cancellationToken)
    {
        lock (_gate)
        {
            sequencer.LoadInterruptedRun();
            _passedAt = time.GetTimestamp();
            _timer = time.CreateTimer(_ => OnTimer(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }

        OnTimer();
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        lock (_gate)
        {
            _timer?.Dispose();
            _timer = null;
            sequencer.ShutDown();
        }

        return Task.CompletedTask;
    }

    /// <returns>Why the oven will not start, or null if it has.</returns>
    public string? Start(string name, Programme programme)
    {
        lock (_gate)
        {
            var refusal = _timer is null ? NotRunning : sequencer.Start(name, programme);
            Publish();
            return refusal;
        }
    }

    /// <summary>Goes on with the run that a power cut has interrupted.</summary>
    /// <returns>Why the run will not go on, or null if it does.</returns>
    public string? Resume()
    {
        lock (_gate)
        {
            var refusal = sequencer.Resume();
            Publish();
            return refusal;
        }
    }

    public void Stop()
    {
        lock (_gate)
        {
            sequencer.Stop();
            Publish();
        }
    }

    private void OnTimer()
    {
        lock (_gate)
        {
            if (_timer is null)
            {
                return;
            }

            _timer.Change(Period, Timeout.InfiniteTimeSpan);
            var gap = time.GetElapsedTime(_passedAt);
            _passedAt = time.GetTimestamp();

            sequencer.Advance(gap);
            readings.Write(sequencer.Status);
            Publish();
        }
    }

    private void Publish()
    {
        Status = sequencer.Status;
        PropertyChanged?.Invoke(this, StatusChanged);
    }
}
