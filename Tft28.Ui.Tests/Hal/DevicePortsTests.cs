using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace Tft28.Ui.Tests.Hal;

public class DevicePortsTests
{
    [Fact]
    public void A_missing_node_is_named_with_its_remedy()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Device nodes exist only on Linux.");
        using var dev = new TempFolder();
        var ports = new DevicePorts { DeviceDirectory = dev.Path };

        Assert.Matches(@"(?s)spidev0\.1 does not exist.*dtparam=spi=on", Assert.Throws<SetupException>(() => ports.OpenSpi(0, 1, 1_000_000, 0)).Message);
        Assert.Matches("(?s)i2c-1 does not exist.*do_i2c", Assert.Throws<SetupException>(() => ports.OpenI2c(1, 0x38)).Message);
        Assert.Matches("(?s)gpiochip0 does not exist.*kernel", Assert.Throws<SetupException>(() => ports.OpenOutputs([25], 0)).Message);
    }

    [Fact]
    public void A_forbidden_node_is_named_with_the_group_to_join()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Device nodes exist only on Linux.");

        // Read-only for everyone, root included, so that the refusal is the kernel's own whoever runs the tests.
        const string Forbidden = "/proc/sys/kernel/osrelease";
        var error = Assert.Throws<SetupException>(() => DeviceNode.Open(Forbidden, DeviceKind.Spi));

        Assert.Matches($"(?s)no permission.*{Forbidden}.*usermod -aG spi", error.Message);
    }

    [Fact]
    public void A_node_that_is_no_gpio_chip_is_refused()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Device nodes exist only on Linux.");
        using var dev = new TempFolder();
        File.WriteAllText(dev["gpiochip0"], "");

        var error = Assert.Throws<SetupException>(() => new DevicePorts { DeviceDirectory = dev.Path }.OpenOutputs([25], 0));

        Assert.Contains($"Cannot open the GPIO device {dev["gpiochip0"]}", error.Message);
    }

    [Theory]
    [InlineData(null, "/dev/gpiochip4")]
    [InlineData("GPIO-BRCMSTB@107D508500", "/dev/gpiochip0")]
    [InlineData("gpiochip0", "/dev/gpiochip0")]
    [InlineData("/dev/gpiochip0", "/dev/gpiochip0")]
    [InlineData("gpiochip9", null)]
    public void The_gpio_chip_is_the_headers_or_the_one_asked_for(string wanted, string expected) =>
        Assert.Equal(expected, GpioChipDevice.Choose([("/dev/gpiochip0", "gpio-brcmstb@107d508500"), ("/dev/gpiochip4", "pinctrl-rp1")], wanted));

    [Theory]
    [InlineData("65536\n", 65_536)]
    [InlineData("5000\n", 4992)]
    [InlineData("64\n", 64)]
    [InlineData("nonsense", 4096)]
    [InlineData(null, 4096)]
    public void The_transfer_limit_is_spidevs_own(string parameter, int expected)
    {
        using var sys = new TempFolder();
        if (parameter is not null)
        {
            File.WriteAllText(sys["bufsiz"], parameter);
        }

        Assert.Equal(expected, DeviceNode.SpidevLimit(sys["bufsiz"]));
    }

    [Theory]
    [InlineData(TouchController.Ft6336)]
    [InlineData(TouchController.Xpt2046)]
    public void The_drivers_run_on_a_users_own_devices_and_give_the_pins_back(TouchController chip)
    {
        var options = With(chip);
        var rig = new Rig(options);
        var wires = rig.Module.Ports;
        using var gpio = new GpioController(new WiredGpio(wires));
        var ports = new DevicePorts
        {
            Clock = rig.Clock,
            Gpio = gpio,
            CreateSpi = settings => new WiredSpi(settings, wires),
            CreateI2c = settings => new WiredI2c(settings, wires),
            MaxSpiTransferSize = 4096,
        };
        var clicks = 0;
        var screen = new Screen(Hardware.CreateDisplay(options, ports), Hardware.CreateTouch(options, ports, new(240, 320)), rig.Clock)
        {
            Content = new Button("Start", () => clicks++),
        };

        using (var stepper = new ScreenStepper(screen))
        {
            for (var step = 0; step < 12; step++)
            {
                (step is >= 2 and < 6 ? () => rig.Module.Touch(new(120, 160)) : new Action(() => rig.Module.Lift()))();
                stepper.Step();
                rig.Time.Advance(Ms(10));
            }

            Assert.True(rig.Module.IsLit);
        }

        Assert.Equal(1, clicks);
        Assert.Empty(rig.Violations);
        Assert.Equal(0, rig.Module.Wires.OpenPorts);
    }

    private sealed class WiredSpi(SpiConnectionSettings settings, IPorts wires) : SpiDevice
    {
        private readonly ISpiPort _port = wires.OpenSpi(settings.BusId, settings.ChipSelectLine, settings.ClockFrequency, (int)settings.Mode);

        public override SpiConnectionSettings ConnectionSettings => settings;

        public override void Read(Span<byte> buffer) => _port.Transfer(new byte[buffer.Length], buffer);

        public override void Write(ReadOnlySpan<byte> buffer) => _port.Write(buffer);

        public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => _port.Transfer(writeBuffer, readBuffer);

        protected override void Dispose(bool disposing)
        {
            _port.Dispose();
            base.Dispose(disposing);
        }
    }

    private sealed class WiredI2c(I2cConnectionSettings settings, IPorts wires) : I2cDevice
    {
        private readonly II2cPort _port = wires.OpenI2c(settings.BusId, settings.DeviceAddress);

        public override I2cConnectionSettings ConnectionSettings => settings;

        public override void Read(Span<byte> buffer) => _port.Transfer([], buffer);

        public override void Write(ReadOnlySpan<byte> buffer) => _port.Transfer(buffer, []);

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => _port.Transfer(writeBuffer, readBuffer);

        protected override void Dispose(bool disposing)
        {
            _port.Dispose();
            base.Dispose(disposing);
        }
    }

    /// <summary>Like real drivers, it makes a new output low unless it is given a first value.</summary>
    private sealed class WiredGpio(IPorts wires) : GpioDriver
    {
        private readonly Dictionary<int, IDisposable> _lines = [];
        private PinChangeEventHandler _fell;

        protected override int PinCount => 28;

        protected override void OpenPin(int pinNumber)
        {
        }

        protected override void ClosePin(int pinNumber)
        {
            _lines.Remove(pinNumber, out var line);
            line.Dispose();
        }

        protected override void SetPinMode(int pinNumber, PinMode mode) => SetPinMode(pinNumber, mode, PinValue.Low);

        protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue) => _lines[pinNumber] = mode == PinMode.Output
            ? wires.OpenOutputs([pinNumber], (ulong)(int)initialValue)
            : wires.OpenInterrupt(pinNumber, () => _fell?.Invoke(this, new(PinEventTypes.Falling, pinNumber)));

        protected override PinMode GetPinMode(int pinNumber) => _lines[pinNumber] is IOutputLines ? PinMode.Output : PinMode.Input;

        protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

        protected override PinValue Read(int pinNumber) => !((IInterruptLine)_lines[pinNumber]).IsActive;

        protected override void Write(int pinNumber, PinValue value) => ((IOutputLines)_lines[pinNumber]).Write((ulong)(int)value, 1);

        protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
            throw new NotSupportedException("It misses edges between calls.");

        protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => _fell += callback;

        protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) => _fell -= callback;
    }
}
