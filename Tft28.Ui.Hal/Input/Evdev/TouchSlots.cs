namespace Tft28.Ui.Hal;

/// <summary>The two oldest fingers at one moment.</summary>
internal readonly record struct TouchFrame(TouchSample? First, TouchSample? Second)
{
    public bool HasFingersOf(TouchFrame other) => (First?.Id, Second?.Id) == (other.First?.Id, other.Second?.Id);
}

/// <summary>Follows a touch screen's events: by slot with multi-touch protocol B, and else as one finger.</summary>
internal sealed class TouchSlots
{
    private const int AbsX = 0x00;
    private const int AbsY = 0x01;
    private const int AbsPressure = 0x18;
    private const int AbsSlot = 0x2F;
    private const int AbsSlotX = 0x35;
    private const int AbsSlotY = 0x36;
    private const int AbsTrackingId = 0x39;
    private const int ButtonFinger = 0x145;
    private const int ButtonTouch = 0x14A;
    private const int DirectProperty = 1;
    private const int MaxSlots = 64;
    private const int Lifted = -1;

    private readonly EvdevDevice _device;
    private readonly bool _hasSlots;
    private readonly bool _hasButton;
    private readonly int _x;
    private readonly int _y;
    private readonly Slot[] _slots;
    private int _current;
    private int _contacts;

    public TouchSlots(EvdevDevice device)
    {
        _device = device;
        _hasSlots = HasSlots(device);
        _hasButton = device.Reports(EvdevType.Key, ButtonTouch);
        (_x, _y) = _hasSlots ? (AbsSlotX, AbsSlotY) : (AbsX, AbsY);
        var x = device.Axis(_x);
        var y = device.Axis(_y);
        Range = new(x.Min, y.Min, Length(x.Min, x.Max), Length(y.Min, y.Max));
        _slots = new Slot[_hasSlots ? Math.Clamp(device.Axis(AbsSlot).Max, 0, MaxSlots - 1) + 1 : 1];
        Array.Fill(_slots, new Slot(Lifted, 0, 0, 0));
    }

    /// <summary>The span of the readings.</summary>
    public Rect Range { get; }

    public TouchFrame Frame
    {
        get
        {
            TouchSample? first = null;
            TouchSample? second = null;
            foreach (var slot in _slots)
            {
                var sample = new TouchSample(slot.Contact, new(slot.X, slot.Y));
                (first, second) =
                    slot.Tracking < 0 ? (first, second)
                    : first is not { } oldest || sample.Id < oldest.Id ? (sample, first)
                    : second is not { } next || sample.Id < next.Id ? (first, sample)
                    : (first, second);
            }

            return new(first, second);
        }
    }

    public static bool ReportsTouches(EvdevDevice device) =>
        HasSlots(device)
        || (
            device.Reports(EvdevType.Absolute, AbsX)
            && device.Reports(EvdevType.Absolute, AbsY)
            && (device.Reports(EvdevType.Key, ButtonTouch) || device.Reports(EvdevType.Absolute, AbsPressure))
        );

    /// <summary>Older drivers of touch screens set no property, but only a touch pad names the tool.</summary>
    public static bool IsScreen(EvdevDevice device) =>
        device.HasProperty(DirectProperty) || !device.Reports(EvdevType.Key, ButtonFinger);

    public void Apply(EvdevEvent next)
    {
        if (_hasSlots && next is { Type: EvdevType.Absolute, Code: AbsSlot })
        {
            _current = next.Value;
        }
        else if ((uint)_current < _slots.Length)
        {
            ref var slot = ref _slots[_current];
            slot = (next.Type, next.Code) switch
            {
                (EvdevType.Absolute, var code) when code == _x => slot with { X = next.Value },
                (EvdevType.Absolute, var code) when code == _y => slot with { Y = next.Value },
                (EvdevType.Absolute, AbsTrackingId) when _hasSlots => Track(slot, next.Value),
                (EvdevType.Key, ButtonTouch) when !_hasSlots => Track(slot, next.Value > 0 ? 0 : Lifted),
                (EvdevType.Absolute, AbsPressure) when !_hasSlots && !_hasButton => Track(
                    slot,
                    next.Value > 0 ? 0 : Lifted
                ),
                _ => slot,
            };
        }
    }

    /// <summary>
    /// Asks for the whole state. The kernel sends only changes, so this is needed at the start as well as after a loss.
    /// </summary>
    public void Resync()
    {
        var (ids, xs, ys) = _hasSlots
            ? (
                _device.Slots(AbsTrackingId, _slots.Length),
                _device.Slots(_x, _slots.Length),
                _device.Slots(_y, _slots.Length)
            )
            : (
                [(_hasButton ? _device.IsDown(ButtonTouch) : _device.Axis(AbsPressure).Value > 0) ? 0 : Lifted],
                [_device.Axis(_x).Value],
                [_device.Axis(_y).Value]
            );
        for (var i = 0; i < _slots.Length; i++)
        {
            _slots[i] = Track(_slots[i], ids[i]) with { X = xs[i], Y = ys[i] };
        }

        _current = _hasSlots ? _device.Axis(AbsSlot).Value : 0;
    }

    /// <summary>A range that runs backwards or overflows counts as none.</summary>
    private static int Length(int min, int max)
    {
        var length = (long)max - min + 1;
        return length is > 0 and <= int.MaxValue ? (int)length : 0;
    }

    private static bool HasSlots(EvdevDevice device) =>
        device.Reports(EvdevType.Absolute, AbsSlot) && device.Reports(EvdevType.Absolute, AbsSlotX);

    /// <summary>
    /// Contacts are numbered here, in order of age, since a device may use one tracking id again and again.
    /// </summary>
    private Slot Track(Slot slot, int tracking)
    {
        if (tracking == slot.Tracking)
        {
            return slot;
        }

        _contacts++;
        return slot with { Tracking = tracking, Contact = _contacts };
    }

    private readonly record struct Slot(int Tracking, int Contact, int X, int Y);
}
