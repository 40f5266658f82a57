namespace Tft28.Ui.Hal.Emulation;

/// <summary>An XPT2046 on a four-wire film, with the film's resistances and, if asked for, its noise.</summary>
internal sealed class Xpt2046Chip(Action<string> violate) : TouchChip
{
    private const double XPlateOhms = 300;
    private const double YPlateOhms = 500;
    private const double FirstCount = 200;
    private const double LastCount = 3900;

    private SensedFinger? _finger;
    private Random _random = new(0);
    private int _settledChannel = -1;

    public TouchNoise Noise
    {
        get;
        set => (field, _random) = (value, new Random(value.Seed));
    }

    public override void Sense(int finger, SensedFinger? sensed)
    {
        if (finger != 0)
        {
            throw new InvalidOperationException("A resistive film feels only finger 0. Use a capacitive controller for two fingers.");
        }

        _finger = sensed;
        DriveInterrupt(sensed is not null);
    }

    public void Transfer(ReadOnlySpan<byte> data, Span<byte> answer, int clockHz)
    {
        if (clockHz > Xpt2046.MaxClockHz)
        {
            violate($"The XPT2046 was clocked at {clockHz} Hz; it allows {Xpt2046.MaxClockHz}.");
        }

        answer.Clear();
        byte command = 0;
        for (var i = 0; i < data.Length; i++)
        {
            if (data[i] < 0x80)
            {
                continue;
            }

            command = data[i];
            if (i + 2 >= data.Length || data[i + 1] != 0)
            {
                violate($"The XPT2046's command {command:X2} was not followed by the clocks for its answer.");
                break;
            }

            var bits = Convert((command >> 4) & 7) << 3;
            (answer[i + 1], answer[i + 2]) = ((byte)(bits >> 8), (byte)bits);
        }

        if ((command & 1) != 0)
        {
            violate($"The XPT2046's last command {command:X2} leaves its pen interrupt off.");
        }

        // Measuring makes an edge on the interrupt line, touched or not.
        _settledChannel = -1;
        DriveInterrupt(false);
        DriveInterrupt(true);
        DriveInterrupt(_finger is not null);
    }

    private int Convert(int channel)
    {
        var isSettled = channel == _settledChannel;
        _settledChannel = channel;
        Readings += channel == 5 && !isSettled ? 1 : 0;
        if (_finger is not { } finger)
        {
            return channel is 1 or 4 ? 4095 : 0;
        }

        var (x, y) = (double.Lerp(FirstCount, LastCount, finger.U), double.Lerp(FirstCount, LastCount, finger.V));
        var belowContact = XPlateOhms * x / 4096;
        var path = belowContact + finger.Ohms + (YPlateOhms * (1 - (y / 4096)));
        var count = channel switch
        {
            5 => x,
            1 => y,
            3 => 4096 * belowContact / path,
            4 => 4096 * (belowContact + finger.Ohms) / path,
            _ => 0,
        };
        var gaussian = Math.Sqrt(-2 * Math.Log(1 - _random.NextDouble())) * Math.Cos(Math.Tau * _random.NextDouble());
        count = _random.NextDouble() < Noise.WildShare ? _random.Next(4096) : count + (Noise.Sigma * gaussian);
        return (int)Math.Round(Math.Clamp(isSettled ? count : count * 0.9, 0, 4095));
    }
}

/// <summary>The noise of an emulated resistive film.</summary>
/// <param name="Sigma">The standard deviation of each conversion, in counts; about 14 make a pixel.</param>
/// <param name="WildShare">The share of conversions, from 0 to 1, that land anywhere at all.</param>
/// <param name="Seed">The same seed gives the same noise.</param>
public readonly record struct TouchNoise(double Sigma, double WildShare = 0, int Seed = 0);
