using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Simulator;

/// <summary>The faults that the page can cause. Those that last belong to one module, and go with it.</summary>
internal sealed class Faults(ViewerContext context)
{
    private static readonly TouchNoise WornSensorNoise = new(Sigma: 40, WildShare: 0.05);

    private readonly Lock _lock = new();
    private readonly Random _random = new(28);
    private EmulatedModule? _noisyModule;

    /// <summary>How many have been caused. Some change the glass with no byte on the wire.</summary>
    public int Count
    {
        get => Volatile.Read(ref field);
        private set => Volatile.Write(ref field, value);
    }

    public bool IsNoisy => _noisyModule == context.Module;

    /// <param name="fault">A fault's name, and for one that lasts, <c>on</c> or <c>off</c>.</param>
    /// <returns>False if there is no such fault.</returns>
    public bool TryCause(string fault)
    {
        var module = context.Module!;
        var screen = context.Screen;
        var isOn = fault.EndsWith(" on", StringComparison.Ordinal);
        Action? cause = fault switch
        {
            "reset" => module.ResetSilently,
            "register" => () => module.CorruptRegister(_random),
            "memory" => () => module.CorruptMemory(MiddleOf(module.Model)),
            "write" => module.FailNextWrite,
            "unplugged on" or "unplugged off" => () => module.IsUnplugged = isOn,
            "silent on" or "silent off" => () => module.IsTouchSilent = isOn,
            "noisy on" or "noisy off" => () => MakeNoisy(module, isOn),
            "throw" => () =>
                screen.Post(() => throw new InvalidOperationException("This error was asked for in the simulator.")),
            "block" => () => screen.Post(() => screen.Clock.Wait(screen.BlockedAfter + TimeSpan.FromSeconds(2))),
            _ => null,
        };
        lock (_lock)
        {
            cause?.Invoke();
            Count++;
        }

        return cause is not null;
    }

    private static Rect MiddleOf(PanelModel model)
    {
        var (width, height) = model.Size;
        return new Rect(width / 4, height / 4, width / 2, height / 2).Offset(model.Offset);
    }

    private void MakeNoisy(EmulatedModule module, bool isNoisy)
    {
        module.AddTouchNoise(isNoisy ? WornSensorNoise : default);
        _noisyModule = isNoisy ? module : null;
    }
}
