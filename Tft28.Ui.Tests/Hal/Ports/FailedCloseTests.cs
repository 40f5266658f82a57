using System.Device.Gpio;

namespace Tft28.Ui.Tests.Hal;

public class FailedCloseTests
{
    [Fact]
    public void A_users_devices_that_fail_as_they_close_are_all_released_and_work_again()
    {
        var options = With(TouchController.Ft6336);
        var rig = new Rig(options);
        var wires = new FailingToClose(rig.Module.Ports);
        var ports = new DevicePorts
        {
            Clock = rig.Clock,
            Gpio = new GpioController(new WiredGpio(wires)),
            CreateSpi = settings => new WiredSpi(settings, wires),
            CreateI2c = settings => new WiredI2c(settings, wires),
            MaxSpiTransferSize = 4096,
        };
        var display = Hardware.CreateDisplay(options, ports);
        var touch = Hardware.CreateTouch(options, ports, new(240, 320));

        for (var round = 0; round < 2; round++)
        {
            display.Open();
            touch.Open(() => { });
            Assert.True(rig.Module.IsAwake);

            display.Close();
            touch.Close();
            Assert.Equal(0, rig.Module.Wires.OpenPorts);
        }
    }

    private sealed class FailingToClose(IPorts ports) : IPorts
    {
        public Clock Clock => ports.Clock;

        public ISpiPort OpenSpi(int bus, int chipSelect, int clockHz, int mode) =>
            new Spi(ports.OpenSpi(bus, chipSelect, clockHz, mode));

        public II2cPort OpenI2c(int bus, int address) => new I2c(ports.OpenI2c(bus, address));

        public IOutputLines OpenOutputs(ReadOnlySpan<int> lines, ulong initial) =>
            new Outputs(ports.OpenOutputs(lines, initial));

        public IInterruptLine OpenInterrupt(int line, Action fell) => new Interrupt(ports.OpenInterrupt(line, fell));
    }

    private abstract class Device<T>(T device) : IDisposable
        where T : IDisposable
    {
        protected T Inner => device;

        public void Dispose()
        {
            device.Dispose();
            throw new InvalidOperationException("The device fails as it closes.");
        }
    }

    private sealed class Spi(ISpiPort port) : Device<ISpiPort>(port), ISpiPort
    {
        public int MaxTransferSize => Inner.MaxTransferSize;

        public void Write(ReadOnlySpan<byte> data) => Inner.Write(data);

        public void Transfer(ReadOnlySpan<byte> data, Span<byte> answer) => Inner.Transfer(data, answer);
    }

    private sealed class I2c(II2cPort port) : Device<II2cPort>(port), II2cPort
    {
        public void Transfer(ReadOnlySpan<byte> data, Span<byte> answer) => Inner.Transfer(data, answer);
    }

    private sealed class Outputs(IOutputLines lines) : Device<IOutputLines>(lines), IOutputLines
    {
        public void Write(ulong levels, ulong mask) => Inner.Write(levels, mask);
    }

    private sealed class Interrupt(IInterruptLine line) : Device<IInterruptLine>(line), IInterruptLine
    {
        public bool IsActive => Inner.IsActive;
    }
}
