using Microsoft.Extensions.DependencyInjection;
using Oven;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Programs;

/// <summary>The oven on a harness, with a chamber that keeps its warmth across a restart.</summary>
public abstract class Lab : IDisposable
{
    private static readonly DateTimeOffset Morning = new(2027, 5, 4, 9, 30, 0, TimeSpan.Zero);

    private readonly FakeClockTrust _trust = new();
    private double _celsiusAtStart;

    private protected UiHarness Ui { get; private set; }

    private protected FlakyChamber Wiring => (FlakyChamber)Get<IChamber>();

    private protected SimulatedChamber Chamber => Wiring.Inner;

    private protected OvenStatus Status => Get<Controller>().Status;

    private protected string Activity => Ui.Find<Label>("Activity").Text;

    private protected string[] Standing => [.. Get<AlarmCenter>().Standing.Select(state => state.Alarm.Name)];

    private protected bool IsClockTrusted
    {
        set => _trust.IsTrusted = value;
    }

    public void Dispose()
    {
        Ui?.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected T Get<T>() => Ui.Services.GetRequiredService<T>();

    private protected void SwitchOn(HarnessOptions options = null, double celsius = 22)
    {
        _celsiusAtStart = celsius;
        Ui = UiHarness.Host(
            (services, configuration) =>
            {
                services.AddOven(configuration);
                services.UseFake<IClockTrust>(_trust);
                services.AddSingleton<IChamber>(provider => new FlakyChamber(
                    new(provider.GetRequiredService<TimeProvider>()) { Celsius = _celsiusAtStart }
                ));
            },
            options
        );
        Ui.SetClock(Morning);
    }

    private protected void Restart(double offMinutes, bool cutPower = true, double cooledBy = 0)
    {
        _celsiusAtStart = Chamber.Celsius - cooledBy;
        using var old = Ui;
        Ui = old.Restart(TimeSpan.FromMinutes(offMinutes), cutPower);
    }

    /// <summary>An operator starts a programme, and leaves.</summary>
    private protected void Begin(string programme)
    {
        Ui.Run(() => Get<Recipes<Programme>>().Choose(programme));
        Ui.LogIn(AccessLevel.Operator);
        Ui.Tap("Start");
        Ui.LogOut();
    }

    /// <summary>An operator resumes the run after a power cut, and leaves.</summary>
    private protected void Resume()
    {
        Ui.LogIn(AccessLevel.Operator, "Ada");
        Ui.Advance(Ms(800));
        Ui.Tap("Resume");
        Ui.LogOut();
    }

    /// <summary>The controller makes each of its passes, but the screen gets no turn until the end.</summary>
    private protected void Pass(double minutes, Action eachSecond = null)
    {
        for (var second = 0; second < minutes * 60; second++)
        {
            Ui.Time.Advance(TimeSpan.FromSeconds(1));
            eachSecond?.Invoke();
        }

        Ui.Advance(Ms(600));
    }

    /// <summary>
    /// Lets time pass until so many minutes after <see cref="SwitchOn"/>. Each frame takes fake time, so without this,
    /// one frame more or less would move every later chart and time stamp.
    /// </summary>
    private protected void PassUntil(double minute)
    {
        var end = Morning.AddSeconds(Math.Round(minute * 60));

        // The controller's passes fall in step with these jumps, so each jump ends on a whole second.
        for (var left = Math.Ceiling((end - Ui.Time.GetUtcNow()).TotalSeconds) - 1; left >= 1; left--)
        {
            Ui.Time.Advance(end.AddSeconds(-left) - Ui.Time.GetUtcNow());
        }

        Ui.Advance(end - Ui.Time.GetUtcNow());
    }

    private protected void Tap(params string[] names)
    {
        foreach (var name in names)
        {
            Ui.Tap(name);
        }
    }

    private protected void HoldStop()
    {
        Ui.Press("Hold to stop");
        Ui.Advance(Ms(1100));
        Ui.Release();
        Ui.Settle();
    }

    private protected void Acknowledge(AccessLevel level = AccessLevel.Operator)
    {
        Ui.LogIn(level);
        Ui.Advance(Ms(800));
        Ui.Tap("Acknowledge");
        Ui.Advance(Ms(800));
    }

    private protected void UseFahrenheit() =>
        Ui.Run(() => Ui.Screen.Units = Ui.Screen.Units.With(MeasuredQuantity.Temperature, "°F"));

    private protected FakeVolume PlugStick()
    {
        var stick = new FakeVolume();
        Ui.Run(() => Get<FakeDrives>().Plug(stick));
        Ui.Advance(TimeSpan.FromSeconds(4));
        return stick;
    }

    private protected List<AuditEntry> ReadTrail()
    {
        List<AuditEntry> entries = null;
        Ui.Run(async () => entries = await Get<AuditTrail>().ReadAsync(token: TestEnds).ToListAsync(TestEnds));
        Ui.WaitUntil(() => entries is not null);
        return entries;
    }

    private protected string[] ReadRunEvents() =>
        [
            .. ReadTrail()
                .Select(entry => entry.Subject)
                .Where(subject => subject.StartsWith("Run ", StringComparison.Ordinal)),
        ];

    /// <summary>A chamber whose driver can fail, and whose sensor can slip out.</summary>
    private protected sealed class FlakyChamber(SimulatedChamber inner) : IChamber
    {
        public SimulatedChamber Inner => inner;

        public bool IsBusDead { get; set; }

        public double? FalseReading { get; set; }

        public bool IsDoorOpen => Reach().IsDoorOpen;

        public double ReadCelsius() => FalseReading ?? Reach().ReadCelsius();

        public void Heat(double power) => Reach().Heat(power);

        public void SwitchOff() => Reach().SwitchOff();

        private SimulatedChamber Reach() => IsBusDead ? throw new IOException("The bus is dead.") : inner;
    }

    private sealed class FakeClockTrust : IClockTrust
    {
        public bool IsTrusted { get; set; } = true;
    }
}
