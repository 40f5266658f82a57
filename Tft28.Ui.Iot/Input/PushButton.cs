using System.Device.Gpio;
using Iot.Device.Button;

namespace Tft28.Ui.Iot;

/// <summary>A button to ground. <see cref="GpioButton"/>'s own debouncing runs on real time and lets bounces through, so its events only prompt a look at the line.</summary>
internal sealed class PushButton(int line, DebouncedKey key) : IGpioPart
{
    private (GpioController Gpio, GpioButton Button)? _open;
    private int _hasMoved;

    public void Open(GpioController gpio, Action wake)
    {
        var button = new GpioButton(line, gpio: gpio, shouldDispose: false);
        _open = (gpio, button);
        button.ButtonDown += Moved;
        button.ButtonUp += Moved;

        void Moved(object? sender, EventArgs e)
        {
            Volatile.Write(ref _hasMoved, 1);
            wake();
        }
    }

    public TimeSpan Step(TimeSpan now)
    {
        var hasMoved = Interlocked.Exchange(ref _hasMoved, 0) != 0;
        return key.Follow(_open!.Value.Gpio.Read(line) == PinValue.Low, hasMoved, now);
    }

    public void Close()
    {
        key.Cancel();
        _open?.Button.Dispose();
    }
}
