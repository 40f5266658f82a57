using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace Tft28.Ui.Tests;

// System.Device.Gpio devices whose wires lead to an emulated module.

internal sealed class WiredSpi(SpiConnectionSettings settings, IPorts wires) : SpiDevice
{
    private readonly ISpiPort _port = wires.OpenSpi(
        settings.BusId,
        settings.ChipSelectLine,
        settings.ClockFrequency,
        (int)settings.Mode
    );

    public override SpiConnectionSettings ConnectionSettings => settings;

    public override void Read(Span<byte> buffer) => _port.Transfer(new byte[buffer.Length], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => _port.Write(buffer);

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) =>
        _port.Transfer(writeBuffer, readBuffer);

    protected override void Dispose(bool disposing)
    {
        _port.Dispose();
        base.Dispose(disposing);
    }
}

internal sealed class WiredI2c(I2cConnectionSettings settings, IPorts wires) : I2cDevice
{
    private readonly II2cPort _port = wires.OpenI2c(settings.BusId, settings.DeviceAddress);

    public override I2cConnectionSettings ConnectionSettings => settings;

    public override void Read(Span<byte> buffer) => _port.Transfer([], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => _port.Transfer(buffer, []);

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) =>
        _port.Transfer(writeBuffer, readBuffer);

    protected override void Dispose(bool disposing)
    {
        _port.Dispose();
        base.Dispose(disposing);
    }
}

/// <summary>Like real drivers, it makes a new output low unless it is given a first value.</summary>
internal sealed class WiredGpio(IPorts wires) : GpioDriver
{
    private readonly Dictionary<int, IDisposable> _lines = [];
    private PinChangeEventHandler _fell;

    protected override int PinCount => 28;

    protected override void OpenPin(int pinNumber) { }

    protected override void ClosePin(int pinNumber)
    {
        _lines.Remove(pinNumber, out var line);
        line.Dispose();
    }

    protected override void SetPinMode(int pinNumber, PinMode mode) => SetPinMode(pinNumber, mode, PinValue.Low);

    protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue) =>
        _lines[pinNumber] =
            mode == PinMode.Output
                ? wires.OpenOutputs([pinNumber], (ulong)(int)initialValue)
                : wires.OpenInterrupt(pinNumber, () => _fell?.Invoke(this, new(PinEventTypes.Falling, pinNumber)));

    protected override PinMode GetPinMode(int pinNumber) =>
        _lines[pinNumber] is IOutputLines ? PinMode.Output : PinMode.Input;

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinValue Read(int pinNumber) => !((IInterruptLine)_lines[pinNumber]).IsActive;

    protected override void Write(int pinNumber, PinValue value) =>
        ((IOutputLines)_lines[pinNumber]).Write((ulong)(int)value, 1);

    protected override WaitForEventResult WaitForEvent(
        int pinNumber,
        PinEventTypes eventTypes,
        CancellationToken cancellationToken
    ) => throw new NotSupportedException("It misses edges between calls.");

    protected override void AddCallbackForPinValueChangedEvent(
        int pinNumber,
        PinEventTypes eventTypes,
        PinChangeEventHandler callback
    ) => _fell += callback;

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        _fell -= callback;
}
