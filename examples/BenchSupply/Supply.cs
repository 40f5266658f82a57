using System.ComponentModel;
using System.Globalization;
using Microsoft.Extensions.Hosting;

namespace BenchSupply;

/// <summary>
/// The instrument itself. It samples and protects on a timer of its own, whatever the screen is doing.
/// </summary>
internal sealed class Supply(
    IMeter meter,
    Settings<SupplySettings> settings,
    Recipes<Setup> presets,
    History history,
    AlarmCenter alarms,
    TimeProvider time
) : IHostedService, INotifyPropertyChanged
{
    private const int MaxMisses = 5;

    /// <summary>An alarm clears at this share of its trip level, so that noise cannot raise it repeatedly.</summary>
    private const double ReleaseShare = 0.98;

    private readonly Lock _gate = new();
    private readonly IPowerStage? _stage = meter as IPowerStage;
    private readonly Alarm _overVoltage = alarms.Define("Over-voltage", Severity.Critical, latches: true);
    private readonly Alarm _overCurrent = alarms.Define("Over-current", Severity.Critical, latches: true);
    private readonly Alarm _noReadings = alarms.Define("No readings", Severity.Critical, latches: meter is IPowerStage);
    private ITimer? _timer;
    private Setup? _applied;
    private bool _isSwitchedOn;
    private int _misses;

    public event PropertyChangedEventHandler? PropertyChanged;

    public Feed Volts { get; } = new(time);

    public Feed Amps { get; } = new(time);

    public Feed Watts { get; } = new(time, detail: 16);

    public TrendFeed VoltsTrend { get; } = new(time, meter.Period);

    public TrendFeed AmpsTrend { get; } = new(time, meter.Period);

    public IMeter Meter => meter;

    public bool CanSet => _stage is not null;

    /// <summary>As the stage last reported it, not as it was told.</summary>
    public Mode Mode { get; private set; }

    public bool IsOn => Mode is Mode.ConstantVoltage or Mode.ConstantCurrent;

    /// <summary>The alarm that holds the output off.</summary>
    public Alarm? Trip => (_overVoltage.State ?? _overCurrent.State ?? _noReadings.State)?.Alarm;

    public Setup Setup => settings.Value.Setup;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        history.Record("Voltage", VoltsTrend.Feed, "V");
        history.Record("Current", AmpsTrend.Feed, "A");
        settings.PropertyChanged += (_, _) => FollowSettings();
        FollowSettings();
        _timer = time.CreateTimer(_ => Sample(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        Sample();
        return Task.CompletedTask;
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        Switch(false);
        if (_timer is not null)
        {
            await _timer.DisposeAsync();
        }
    }

    /// <summary>Ends when the stage reports the new state.</summary>
    public async Task SwitchAsync(bool isOn, CancellationToken token)
    {
        Switch(isOn);
        try
        {
            while (IsOn != isOn)
            {
                await Task.Delay(meter.Period, time, token);
                RefuseIf(isOn && !_isSwitchedOn, $"{Trip?.Name ?? "A preset"} switched it off");
            }
        }
        catch (OperationCanceledException)
        {
            // The user has been told that it failed, so it must not come on later.
            Switch(false);
            throw;
        }
    }

    public Task ChangeAsync(Func<Setup, Setup> change)
    {
        lock (_gate)
        {
            var setup = change(Setup);

            // Only the pair that changes is checked, so that a stored setup with two faults can be mended.
            if (setup.Volts != Setup.Volts || setup.TripVolts != Setup.TripVolts)
            {
                RefuseIfItWouldTrip(setup.Volts, setup.TripVolts, "V");
            }

            if (setup.Amps != Setup.Amps || setup.TripAmps != Setup.TripAmps)
            {
                RefuseIfItWouldTrip(setup.Amps, setup.TripAmps, "A");
            }

            Apply(setup);
            if (presets.Chosen is { } preset && preset.Value != setup)
            {
                presets.Choose(null);
            }

            return Task.CompletedTask;
        }
    }

    /// <summary>The output goes off first, so a load never meets a voltage that was meant for another.</summary>
    public void Recall(Setup preset)
    {
        lock (_gate)
        {
            Switch(false);
            Apply(preset);
        }
    }

    private static void RefuseIf(bool mustRefuse, string reason)
    {
        if (mustRefuse)
        {
            throw new CommandRefusedException(reason);
        }
    }

    /// <summary>Gives as many digits as it takes to tell the reading from the level.</summary>
    private static string DescribeExcess(double value, double level, string unit)
    {
        var digits = 4;
        while (digits < 15 && Text(value) == Text(level))
        {
            digits++;
        }

        var reading = double.IsFinite(value) ? Text(value) : "Over range";
        return $"{reading} > {Text(level)}";

        string Text(double quantity) => Si.Format(quantity, unit, digits, culture: CultureInfo.CurrentCulture);
    }

    /// <summary>A no-break space keeps each unit on the line of its number.</summary>
    private void RefuseIfItWouldTrip(decimal value, decimal level, string unit) =>
        RefuseIf(
            CanSet && value >= level,
            $"{value:0.###}\u00A0{unit} would trip the {level:0.###}\u00A0{unit} protection"
        );

    private void Apply(Setup setup)
    {
        RefuseIf(setup.Fault is not null, $"{setup.Fault}");
        _applied = setup;
        _stage?.Set(setup.Volts, setup.Amps);
        settings.Change(old => old with { Setup = setup });
    }

    /// <summary>A setup can also come from the settings, as at the start. The output then goes off first.</summary>
    private void FollowSettings()
    {
        lock (_gate)
        {
            if (Setup != _applied)
            {
                Recall(Setup);
            }
        }
    }

    private void Switch(bool isOn)
    {
        lock (_gate)
        {
            if (isOn)
            {
                RefuseIf(Trip is not null, $"{Trip} holds the output off");
                RefuseIf(!_isSwitchedOn && _stage is { IsShorted: true }, "The terminals are shorted");
                RefuseIfItWouldTrip(Setup.Volts, Setup.TripVolts, "V");
                RefuseIfItWouldTrip(Setup.Amps, Setup.TripAmps, "A");
            }

            _isSwitchedOn = isOn;
            _stage?.Switch(isOn);
        }
    }

    private void Sample()
    {
        var before = Mode;
        try
        {
            ReadMeter();
        }
        catch (Exception error)
        {
            // Whatever the driver throws, the output must not stay on unwatched.
            CountMiss(error.Message);
        }

        if (Mode != before)
        {
            PropertyChanged?.Invoke(this, new(nameof(Mode)));
        }

        // One shot at a time, so that a slow bus cannot make two readings overlap.
        _timer?.Change(meter.Period, Timeout.InfiniteTimeSpan);
    }

    private void ReadMeter()
    {
        var measurement = meter.Read();
        if (measurement is { Volts: not double.NaN, Amps: not double.NaN } reading)
        {
            Accept(reading);
        }
        else if (_isSwitchedOn)
        {
            CountMiss("no value");
        }
    }

    private void Accept(Measurement reading)
    {
        CheckLimit(_overVoltage, reading.Volts, Setup.TripVolts, "V");
        CheckLimit(_overCurrent, Math.Abs(reading.Amps), Setup.TripAmps, "A");
        Volts.Write(reading.Volts);
        Amps.Write(reading.Amps);
        Watts.Write(reading.Volts * reading.Amps);
        VoltsTrend.Add(reading.Volts);
        AmpsTrend.Add(reading.Amps);
        Mode = reading.Mode;
        _misses = 0;
        _noReadings.Clear();
    }

    private void CountMiss(string reason)
    {
        _misses++;
        if (_misses == MaxMisses)
        {
            Mode = Mode.Unknown;
            TripOn(_noReadings, $"{meter.Name}: {reason}");
        }
    }

    private void CheckLimit(Alarm alarm, double value, decimal level, string unit)
    {
        if (value > (double)level && alarm.State is not { IsActive: true })
        {
            TripOn(alarm, DescribeExcess(value, (double)level, unit));
        }
        else if (value <= ReleaseShare * (double)level)
        {
            alarm.Clear();
        }
    }

    private void TripOn(Alarm alarm, string detail)
    {
        lock (_gate)
        {
            Switch(false);
            alarm.Raise(detail);
        }
    }
}
