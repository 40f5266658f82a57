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
        if (
            section.Value is { Length: > 0 }
            || section.GetChildren().Any(key => key.Key.ToUpperInvariant() is not ("BUS" or "ADDRESS" or "SHUNTOHMS"))
        )
        {
            throw new SetupException(
                $"{section.Path} has a setting that is not known.\nUse {section.Path}:Bus, :Address and :ShuntOhms."
            );
        }

        var place = new I2cConnectionSettings(Setting("Bus", 1, 0, 255), Setting("Address", 0x40, 0x40, 0x4F));
        return new(() => I2cDevice.Create(place), Setting("ShuntOhms", 0.1, 0.005, 10));

        T Setting<T>(string key, T usual, T least, T most)
            where T : IComparable<T>
        {
            var remedy = string.Create(
                CultureInfo.InvariantCulture,
                $"{section.Path}:{key} cannot be '{section[key]}'.\nUse a number from {least} to {most}."
            );
            try
            {
                return
                    section.GetValue(key, usual) is { } value
                    && value.CompareTo(least) >= 0
                    && value.CompareTo(most) <= 0
                    ? value
                    : throw new SetupException(remedy);
            }
            catch (InvalidOperationException error)
            {
                throw new SetupException(remedy, error);
            }
        }
    }

    public Measurement? Read()
    {
        try
        {
            if (_chip is null)
            {
                // Its registers hold zeros until the first conversion has ended.
                _chip = new Ina219(_device = open());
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
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Dispose();
            throw new IOException(error.Message, error);
        }
    }

    public void Dispose()
    {
        _chip?.Dispose();
        _device?.Dispose();
        _chip = null;
        _device = null;
    }
}
