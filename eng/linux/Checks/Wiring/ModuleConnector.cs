using System.Collections.Concurrent;

namespace Tft28.Ui.LinuxChecks;

internal readonly record struct SpiTarget(int Bus, int ChipSelect, int Mode, int ClockHz)
{
    public static SpiTarget Of(Message message) =>
        new(message.Unit, (int)message.First, (int)message.Second, (int)message.Third);
}

/// <summary>Turns what happens on the guest's wires into calls of an emulated module's ports.</summary>
/// <param name="module">The module.</param>
/// <param name="options">Its wiring.</param>
/// <param name="inputFell">Is called on any thread, and must not block.</param>
internal sealed class ModuleConnector(EmulatedModule module, HardwareOptions options, Action inputFell) : IDisposable
{
    /// <summary>A long write is split at whole pixels, and at whole words of 3-line SPI.</summary>
    private const int SplitUnit = 54;

    private readonly Dictionary<int, IOutputLines> _outputs = [];
    private readonly Dictionary<int, IInterruptLine> _inputs = [];
    private readonly ConcurrentDictionary<int, bool> _falls = [];
    private readonly ParallelConnector _parallel = new(module.Ports, options);

    public EmulatedModule Module => module;

    /// <summary>Drives lines that change at the same moment.</summary>
    public void Drive((int Line, bool IsHigh)[] lines)
    {
        _parallel.Drive(lines);
        foreach (var (line, isHigh) in lines)
        {
            if (!_parallel.Has(line))
            {
                DriveSingle(line, isHigh);
            }
        }
    }

    public void Listen(int line)
    {
        if (_parallel.Has(line))
        {
            _parallel.Listen(line);
            return;
        }

        Release(line);
        if (!IsModulesInput(line))
        {
            _inputs[line] = module.Ports.OpenInterrupt(line, () => OnFall(line));
        }
    }

    /// <summary>Gives a line that nothing drives its level. Modules pull their resets and their backlight up.</summary>
    public void Float(int line, Pull pull)
    {
        if (IsModulesInput(line))
        {
            var level = pull == Pull.Down ? 0UL : 1UL;
            module.Ports.OpenOutputs([line], level).Dispose();
        }
    }

    public void Release(int line)
    {
        if (_parallel.Has(line))
        {
            _parallel.Dispose();
        }

        _outputs.Remove(line, out var output);
        output?.Dispose();
        _inputs.Remove(line, out var input);
        input?.Dispose();
        _falls.TryRemove(line, out _);
    }

    /// <summary>Whether an input has fallen since the last call.</summary>
    public bool TakeFall(int line) => _falls.TryRemove(line, out _);

    public bool IsHigh(int line)
    {
        if (_parallel.Has(line))
        {
            return _parallel.IsHigh(line);
        }

        return !_inputs.TryGetValue(line, out var input) || !input.IsActive;
    }

    public void WriteSpi(SpiTarget target, byte[] data)
    {
        using var port = OpenSpi(target);
        if (port is null)
        {
            return;
        }

        var partSize = data.Length <= port.MaxTransferSize ? data.Length : port.MaxTransferSize / SplitUnit * SplitUnit;
        foreach (var part in data.Chunk(partSize))
        {
            port.Write(part);
        }
    }

    public byte[] TransferSpi(SpiTarget target, byte[] data)
    {
        var answer = new byte[data.Length];
        using var port = OpenSpi(target);
        port?.Transfer(data, answer);
        return answer;
    }

    /// <exception cref="IOException">No chip has acknowledged.</exception>
    public byte[] TransferI2c(int bus, int address, byte[] data, int answerLength)
    {
        try
        {
            var answer = new byte[answerLength];
            using var port = module.Ports.OpenI2c(bus, address);
            port.Transfer(data, answer);
            return answer;
        }
        catch (SetupException error)
        {
            throw new IOException("The module is not on this bus.", error);
        }
    }

    public void Dispose()
    {
        int[] lines = [.. _outputs.Keys, .. _inputs.Keys];
        Array.ForEach(lines, Release);
        _parallel.Dispose();
    }

    private bool IsModulesInput(int line) =>
        line == options.Pins.Reset || line == options.Pins.TouchReset || line == options.Pins.Backlight;

    private void DriveSingle(int line, bool isHigh)
    {
        var level = isHigh ? 1UL : 0UL;
        if (_outputs.TryGetValue(line, out var output))
        {
            output.Write(level, mask: 1);
            return;
        }

        Release(line);
        _outputs[line] = module.Ports.OpenOutputs([line], level);
    }

    private void OnFall(int line)
    {
        _falls[line] = true;
        inputFell();
    }

    /// <returns>Null if no chip is there, which SPI cannot tell from one that answers with zeros.</returns>
    private ISpiPort? OpenSpi(SpiTarget target)
    {
        try
        {
            return module.Ports.OpenSpi(target.Bus, target.ChipSelect, target.ClockHz, target.Mode);
        }
        catch (SetupException)
        {
            return null;
        }
    }
}
