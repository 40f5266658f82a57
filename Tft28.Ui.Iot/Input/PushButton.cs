using System.Device.Gpio;

namespace Tft28.Ui.Iot;

/// <summary>
/// A button to ground. The bindings' GpioButton takes a bounce for a release, and times presses by the wall clock,
/// which a board without a battery sets while it runs.
/// </summary>
internal sealed class PushButton(int line, DebouncedKey key) : IGpioPart
{
    private OpenPins? _pins;
    private int _hasMoved;

    public void Open(GpioController gpio, Action wake)
    {
        _pins = new(gpio);
        _pins.Open(line, (_, _) =>
        {
            Volatile.Write(ref _hasMoved, 1);
            wake();
        });
    }

    public TimeSpan Step(TimeSpan now)
    {
        var hasMoved = Interlocked.Exchange(ref _hasMoved, 0) != 0;
        return key.Follow(_pins!.IsLow(line), hasMoved, now);
    }

    public void Close()
    {
        key.Cancel();
        _pins?.Close();
    }
}
