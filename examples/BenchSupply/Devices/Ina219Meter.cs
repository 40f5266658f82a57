using System.Device.I2c;
using System.Globalization;
using Iot.Device.Adc;
using Microsoft.Extensions.Configuration;
using Tft28.Ui.Hal;

namespace BenchSupply;

/// <summary>
/// An INA219 in its widest ranges. These are also what it wakes up in, so a brown-out cannot falsify it.
/// </summary>
internal sealed class Ina219Meter(Func<I2cDevice> open, double shuntOhms) : IMeter, IDisposable
{
    private const int FullShuntCounts = 32_000;
    private const double VoltsPerShuntCount = 10e-6;
    private const double VoltsPerBusCount = 4e-3;

    private I2cDevice? _device;
    private Ina219? _chip;

    public string Name => "INA219";

    public TimeSpan Period => TimeSpan.FromMilliseconds(100);

    public double MaxVolts => 26;

    public double MaxAmps => FullShuntCounts * VoltsPerShuntCount / shuntOhms;

    public static Ina219Meter From(IConfigurationSection section)
    {
        var hasUnknownKey = section
            .GetChildren()
            .Any(key => key.Key.ToUpperInvariant() is not ("BUS" or "ADDRESS" or "SHUNTOHMS"));
        if (hasUnknownKey || !string.IsNullOrEmpty(section.Value))
        {
            throw new SetupException(
                $"{section.Path} has a setting that is not known.\nUse {section.Path}:Bus, :Address and :ShuntOhms."
            );
        }

        var bus = ReadSetting(section, "Bus", fallback: 1, min: 0, max: 255);
        var address = ReadSetting(section, "Address", fallback: 0x40, min: 0x40, max: 0x4F);
        var shuntOhms = ReadSetting(section, "ShuntOhms", fallback: 0.1, min: 0.005, max: 10);
        var connection = new I2cConnectionSettings(bus, address);
        return new Ina219Meter(() => I2cDevice.Create(connection), shuntOhms);
    }

    public Measurement? Read()
    {
        try
        {
            if (_chip is null)
            {
                // Its registers hold zeros until the first conversion has ended.
                _device = open();
                _chip = new Ina219(_device);
                _chip.Reset();
                return null;
            }

            // Back to counts, since the binding takes the bus register for signed, which turns 16.4 V and more
            // negative.
            var bus = (int)Math.Round(_chip.ReadBusVoltage().Volts / VoltsPerBusCount) & 0x1FFF;
            var shunt = (short)(int)Math.Round(_chip.ReadShuntVoltage().Volts / VoltsPerShuntCount);
            var amps =
                Math.Abs((int)shunt) < FullShuntCounts
                    ? shunt * VoltsPerShuntCount / shuntOhms
                    : shunt * double.PositiveInfinity;
            return new(bus * VoltsPerBusCount, amps, Mode.Unknown);
        }
        catch
        {
            // The next reading opens the chip afresh.
            Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        _chip?.Dispose();
        _device?.Dispose();
        _chip = null;
        _device = null;
    }

    private static T ReadSetting<T>(IConfigurationSection section, string key, T fallback, T min, T max)
        where T : struct, IComparable<T>
    {
        var problem = string.Create(
            CultureInfo.InvariantCulture,
            $"{section.Path}:{key} cannot be '{section[key]}'.\nUse a number from {min} to {max}."
        );
        T value;
        try
        {
            value = section.GetValue(key, fallback);
        }
        catch (InvalidOperationException error)
        {
            throw new SetupException(problem, error);
        }

        if (value.CompareTo(min) < 0 || value.CompareTo(max) > 0)
        {
            throw new SetupException(problem);
        }

        return value;
    }
}
