namespace Oven;

/// <summary>A ramp or a hold. Its times count from the start of the programme.</summary>
internal sealed record Leg(int StepIndex, TimeSpan Start, TimeSpan End, double FromCelsius, double ToCelsius)
{
    public bool IsHold => FromCelsius == ToCelsius;

    public double DegreesPerSecond => IsHold ? 0 : (ToCelsius - FromCelsius) / (End - Start).TotalSeconds;

    public double CelsiusAt(TimeSpan time) => FromCelsius + (DegreesPerSecond * (time - Start).TotalSeconds);
}

/// <summary>A programme laid out in time, from the temperature at which it starts.</summary>
internal sealed class Course
{
    /// <summary>Where a programme that is only being looked at starts.</summary>
    private const double RoomCelsius = 22;

    private readonly List<Leg> _legs = [];

    public Course(Programme programme, double startCelsius = RoomCelsius)
    {
        var from = startCelsius;
        foreach (var (index, step) in programme.Steps.Index())
        {
            var to = (double)step.Celsius;
            var rampMinutes = Math.Abs(to - from) / (double)step.DegreesPerMinute;
            Append(index, TimeSpan.FromMinutes(rampMinutes), from, to);
            Append(index, TimeSpan.FromMinutes(step.HoldMinutes), to, to);
            from = to;
        }

        PeakCelsius = Math.Max(startCelsius, (double)programme.FindPeak());
    }

    public TimeSpan Length { get; private set; }

    public double PeakCelsius { get; }

    public Leg LegAt(TimeSpan time) => _legs.Find(leg => time < leg.End) ?? _legs[^1];

    public double CelsiusAt(TimeSpan time) => LegAt(time).CelsiusAt(time);

    /// <summary>How much of its step has been done at a time, from 0 to 1.</summary>
    public double ShareOfStepAt(TimeSpan time)
    {
        var index = LegAt(time).StepIndex;
        var start = _legs.First(leg => leg.StepIndex == index).Start;
        var end = _legs.Last(leg => leg.StepIndex == index).End;
        return end > start ? (time - start) / (end - start) : 1;
    }

    /// <summary>The corners of the line from a time on.</summary>
    public IEnumerable<(TimeSpan After, double Celsius)> PointsFrom(TimeSpan time)
    {
        yield return (time, CelsiusAt(time));
        foreach (var leg in _legs.Where(leg => leg.End >= time))
        {
            yield return (leg.End, leg.ToCelsius);
        }
    }

    private void Append(int stepIndex, TimeSpan length, double from, double to)
    {
        _legs.Add(new Leg(stepIndex, Length, Length + length, from, to));
        Length += length;
    }
}
