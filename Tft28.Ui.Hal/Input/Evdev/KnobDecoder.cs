namespace Tft28.Ui.Hal;

/// <summary>
/// A knob and its buttons. It turns as a relative axis, as an absolute one that may roll over, or as the volume keys.
/// </summary>
internal sealed class KnobDecoder : IEvdevDecoder
{
    private const int VolumeDown = 114;
    private const int VolumeUp = 115;

    /// <summary>The relative axes from here on repeat the wheels in fractions of a detent.</summary>
    private const int FineWheel = 0x0B;
    private const int PlainAxes = 0x29;
    private const int MaxSteps = 1000;

    private readonly EvdevDevice _device;
    private readonly int _direction;
    private readonly Action<InputEvent> _report;
    private readonly KeyDecoder _keys;
    private readonly Dictionary<int, (int Value, int Min, int Max)> _axes = [];

    public KnobDecoder(EvdevDevice device, bool reverse, Action<InputEvent> report)
    {
        _device = device;
        _direction = reverse ? -1 : 1;
        _report = report;
        _keys = new(device, report);
        ReadAxes();
    }

    public void Apply(EvdevEvent next, TimeSpan now)
    {
        _keys.Apply(next, now);
        var steps = next switch
        {
            { Type: EvdevType.Relative, Code: < FineWheel } => next.Value,
            { Type: EvdevType.Key, Code: VolumeUp or VolumeDown, Value: 1 } => next.Code == VolumeUp ? 1 : -1,
            { Type: EvdevType.Absolute } => MoveTo(next.Code, next.Value),
            _ => 0,
        };
        if (steps != 0)
        {
            _report(new(InputKind.Turn, Steps: _direction * (int)Math.Clamp(steps, -MaxSteps, MaxSteps)));
        }
        else if (next.IsGap)
        {
            ReadAxes();
        }
    }

    public void Cancel() => _keys.Cancel();

    private void ReadAxes()
    {
        foreach (var code in Enumerable.Range(0, PlainAxes).Where(code => _device.Reports(EvdevType.Absolute, code)))
        {
            _axes[code] = _device.Axis(code);
        }
    }

    private long MoveTo(int code, int position)
    {
        if (!_axes.TryGetValue(code, out var axis))
        {
            return 0;
        }

        // The rotary-encoder driver reports every step, so a leap across the range is one step over its end.
        _axes[code] = axis with { Value = position };
        var steps = (long)position - axis.Value;
        return Math.Abs(steps) > Math.Max(1, ((long)axis.Max - axis.Min) / 2) ? -Math.Sign(steps) : steps;
    }
}
