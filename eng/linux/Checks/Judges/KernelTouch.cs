using System.Globalization;
using System.Text.RegularExpressions;

namespace Tft28.Ui.LinuxChecks;

/// <summary>One of Linux's touch drivers on an emulated chip, and what evtest says that it reports.</summary>
internal sealed class KernelTouch
{
    private const int FirmOhms = 400;

    private static readonly Regex Event = new(@"code \d+ \((?<code>\w+)\), value (?<value>-?\d+)");

    private readonly EmulatedModule _module;
    private readonly Job _evtest;
    private readonly Dictionary<(string Code, int Slot), int> _values = [];
    private int _slot;
    private int _linesRead;

    /// <summary>Listens to the driver that is bound. Switch no node on its bus after this.</summary>
    public KernelTouch(Machine machine, EmulatedModule module)
    {
        _module = module;
        Device = $"/dev/input/{machine.WaitForDevice("event")}";
        _evtest = machine.Start($"udevadm settle && evtest {Device}");
        _evtest.WaitForLine("^Testing");
    }

    public string Device { get; }

    public int Pressure => Value("ABS_PRESSURE");

    private bool IsTouched => Value("BTN_TOUCH") == 1;

    private Point Reading => new(Value("ABS_X"), Value("ABS_Y"));

    /// <summary>Binds the driver of a node on the second chip select, in place of spidev.</summary>
    public static KernelTouch OnSpi(Machine machine, EmulatedModule module, string node)
    {
        machine.Disable("spidev0_1");
        machine.Enable(node);
        return new KernelTouch(machine, module);
    }

    public static KernelTouch OnI2c(Machine machine, EmulatedModule module, string node)
    {
        machine.Enable(node);
        return new KernelTouch(machine, module);
    }

    /// <summary>Puts a finger on a pixel of the glass, which must differ from the last one.</summary>
    /// <returns>The driver's reading.</returns>
    public Point Press(Point onGlass, int ohms = FirmOhms)
    {
        var before = Reading;
        HoldUntil(onGlass, ohms, () => Reading != before);
        return Reading;
    }

    /// <summary>Moves the finger, and waits for a reading that fits. One on the way may mix both places.</summary>
    public void Drag(Point onGlass, Func<Point, bool> hasArrived) =>
        HoldUntil(onGlass, FirmOhms, () => hasArrived(Reading));

    public void Lift()
    {
        _module.Lift();
        Wait.Until(() => ReadUpTo(() => !IsTouched), () => $"the lift from {_evtest}");
    }

    /// <returns>The driver's reading.</returns>
    public Point Tap(Point onGlass)
    {
        var reading = Press(onGlass);
        Lift();
        return reading;
    }

    /// <summary>Waits until a multi-touch driver reports so many fingers, and returns them by their slots.</summary>
    public Dictionary<int, Point> WaitForFingers(int count)
    {
        Wait.Until(() => ReadUpTo(() => Fingers().Count == count), () => $"{count} fingers from {_evtest}");
        return Fingers();
    }

    private Dictionary<int, Point> Fingers() =>
        _values
            .Where(entry => entry.Key.Code == "ABS_MT_TRACKING_ID" && entry.Value >= 0)
            .Select(entry => entry.Key.Slot)
            .ToDictionary(
                slot => slot,
                slot => new Point(Value("ABS_MT_POSITION_X", slot), Value("ABS_MT_POSITION_Y", slot))
            );

    private int Value(string code, int slot = 0) => _values.GetValueOrDefault((code, slot));

    private void HoldUntil(Point onGlass, int ohms, Func<bool> isReported)
    {
        _module.Touch(onGlass, ohms: ohms);
        Wait.Until(SampleAndRead, () => $"a report of the finger at {onGlass} from {_evtest}");

        bool SampleAndRead()
        {
            // This chip samples by itself, but its emulator has no timer: it catches up when it is touched or read.
            if (_module.TouchController == TouchController.Stmpe610)
            {
                _module.Touch(onGlass, ohms: ohms);
            }

            return ReadUpTo(() => IsTouched && isReported());
        }
    }

    /// <summary>Reads the events that have come, and stops after a report that leaves the condition true.</summary>
    /// <returns>Whether there was such a report.</returns>
    private bool ReadUpTo(Func<bool> condition)
    {
        foreach (var line in _evtest.Lines.Skip(_linesRead))
        {
            _linesRead++;
            var match = Event.Match(line);
            if (match.Success)
            {
                Store(match.Groups["code"].Value, int.Parse(match.Groups["value"].Value, CultureInfo.InvariantCulture));
            }
            else if (line.Contains("SYN_REPORT", StringComparison.Ordinal) && condition())
            {
                return true;
            }
        }

        return false;
    }

    private void Store(string code, int value)
    {
        if (code == "ABS_MT_SLOT")
        {
            _slot = value;
            return;
        }

        var slot = code.StartsWith("ABS_MT_", StringComparison.Ordinal) ? _slot : 0;
        _values[(code, slot)] = value;
    }
}
