using System.Collections.Concurrent;
using System.Device.Gpio;

namespace Tft28.Ui.Tests.Input;

/// <summary>
/// GPIO lines with switches between them and to ground. A line is high unless it is joined to something low.
/// </summary>
internal sealed class FakeContacts : GpioDriver
{
    public const int Ground = -1;

    private readonly HashSet<(int A, int B)> _closed = [];
    private readonly ConcurrentDictionary<int, (PinMode Mode, PinValue Latch, PinValue Level)> _pins = [];
    private readonly List<(int Pin, PinEventTypes Edges, PinChangeEventHandler Call)> _callbacks = [];

    public int OpenCount => _pins.Count + _callbacks.Count;

    public bool HasShorted { get; private set; }

    public bool IsBroken { get; set; }

    public bool LosesEdges { get; set; }

    protected override int PinCount => 28;

    public void Set(int pin, bool isClosed, int other = Ground)
    {
        if (isClosed)
        {
            _closed.Add((pin, other));
        }
        else
        {
            _closed.Remove((pin, other));
        }

        Update();
    }

    protected override void OpenPin(int pinNumber)
    {
        if (pinNumber >= PinCount)
        {
            throw new ArgumentException($"No pin {pinNumber}.");
        }

        _pins.TryAdd(pinNumber, default);
    }

    protected override void ClosePin(int pinNumber) => _pins.TryRemove(pinNumber, out _);

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinMode GetPinMode(int pinNumber) => _pins[pinNumber].Mode;

    protected override void SetPinMode(int pinNumber, PinMode mode)
    {
        _pins[pinNumber] = _pins[pinNumber] with { Mode = mode };
        Update();
    }

    protected override void Write(int pinNumber, PinValue value)
    {
        _pins[pinNumber] = _pins[pinNumber] with { Latch = value };
        Update();
    }

    protected override PinValue Read(int pinNumber)
    {
        if (IsBroken)
        {
            throw new IOException("The chip has gone.");
        }

        return _pins[pinNumber].Level;
    }

    protected override WaitForEventResult WaitForEvent(
        int pinNumber,
        PinEventTypes eventTypes,
        CancellationToken cancellationToken
    ) => throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(
        int pinNumber,
        PinEventTypes eventTypes,
        PinChangeEventHandler callback
    ) => _callbacks.Add((pinNumber, eventTypes, callback));

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        _callbacks.RemoveAll(entry => (entry.Pin, entry.Call) == (pinNumber, callback));

    private HashSet<int> LinesJoinedTo(int line)
    {
        HashSet<int> net = [line];
        int countBefore;
        do
        {
            countBefore = net.Count;
            foreach (var (a, b) in _closed.Where(contact => net.Contains(contact.A) || net.Contains(contact.B)))
            {
                net.UnionWith([a, b]);
            }
        } while (net.Count > countBefore);

        return net;
    }

    private void Update()
    {
        foreach (var (number, pin) in _pins.ToList())
        {
            var net = LinesJoinedTo(number);
            var drivers = net.Where(line => _pins.GetValueOrDefault(line).Mode == PinMode.Output || line == Ground)
                .Select(line => _pins.GetValueOrDefault(line).Latch)
                .Distinct()
                .ToList();
            HasShorted |= drivers.Count > 1;
            var level = drivers.Count > 0 ? drivers[0] : pin.Mode != PinMode.InputPullDown;
            _pins[number] = pin with { Level = level };
            if (level == pin.Level || LosesEdges)
            {
                continue;
            }

            var edge = level == PinValue.High ? PinEventTypes.Rising : PinEventTypes.Falling;
            _callbacks
                .FindAll(entry => entry.Pin == number && (entry.Edges & edge) != 0)
                .ForEach(entry => entry.Call(this, new(edge, number)));
        }
    }
}
