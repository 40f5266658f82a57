using System.Device.Gpio;

namespace Tft28.Ui.Iot;

/// <summary>The pins that one part has opened, so that it closes those and no others on a shared controller.</summary>
internal sealed class OpenPins(GpioController gpio)
{
    private readonly List<int> _opened = [];
    private readonly List<(int Line, PinChangeEventHandler Changed)> _watched = [];

    public GpioController Gpio => gpio;

    /// <summary>Opens an input with a pull-up.</summary>
    public void Open(int line, PinChangeEventHandler? changed = null)
    {
        gpio.OpenPin(line);
        _opened.Add(line);
        gpio.SetPinMode(line, PinMode.InputPullUp);
        if (changed is not null)
        {
            gpio.RegisterCallbackForPinValueChangedEvent(line, PinEventTypes.Rising | PinEventTypes.Falling, changed);
            _watched.Add((line, changed));
        }
    }

    public bool IsLow(int line) => gpio.Read(line) == PinValue.Low;

    public void Close()
    {
        try
        {
            _watched.ForEach(pin => gpio.UnregisterCallbackForPinValueChangedEvent(pin.Line, pin.Changed));
        }
        finally
        {
            _opened.ForEach(gpio.ClosePin);
        }
    }
}
