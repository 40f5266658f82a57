namespace Oven;

/// <summary>What is recorded, once a second.</summary>
internal sealed class Readings
{
    public Readings(TimeProvider time, History history)
    {
        Temperature = Record("Temperature", "°C");
        Target = Record("Target", "°C");
        Heater = Record("Heater", "%");

        // The charts read the past from the disk, so the feeds need to keep little of it in memory.
        Feed Record(string name, string unit)
        {
            var feed = new Feed(time, detail: 64);
            history.Record(name, feed, unit);
            return feed;
        }
    }

    /// <summary>After this a reading is stale, and its line has a gap.</summary>
    public static TimeSpan MaxSilence { get; } = TimeSpan.FromSeconds(4);

    public Feed Temperature { get; }

    public Feed Target { get; }

    public Feed Heater { get; }

    /// <summary>A sensor that is shorted or cut off reads far outside this range.</summary>
    public static bool IsPlausible(double celsius) => celsius is > -20 and < 500;

    public void Write(OvenStatus status)
    {
        Temperature.Write(status.Celsius);
        Target.Write(Math.Round(status.TargetCelsius, 2));
        Heater.Write(Math.Round(status.Power * 100));
    }
}
