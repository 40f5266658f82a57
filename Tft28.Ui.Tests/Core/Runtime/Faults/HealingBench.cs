namespace Tft28.Ui.Tests.Core;

/// <summary>A screen with a key above a scrolling area, on a clock that leaps from one deadline to the next.</summary>
internal sealed class HealingBench : IDisposable
{
    private readonly ScreenStepper _stepper;

    public HealingBench(HardwareOptions options, bool starts = true)
    {
        Rig = new Rig(options);
        Wires.Panel.Trace = null;
        var size = Rig.Display.Size;
        var rows = new Column { Gap = 0 };
        var tap = new TapGesture();
        for (var i = 0; i < 12; i++)
        {
            rows.Add(
                new Box(Color.FromRgb((uint)(i + 1) * 0x3D9B57 % 0x1000000))
                {
                    Wanted = new(size.Width, size.Height / 5),
                }
            );
        }

        Key.Wanted = new(size.Width, size.Width / 3);

        // On so small a panel the fades at the ends would cover the list, and the panel would never be scrolled.
        List = new ScrollView
        {
            Content = rows,
            Grow = 1,
            ShowsIndicator = false,
        };
        tap.Tapped += (_, _) => Clicks++;
        Key.Gestures.Add(tap);
        Screen = new Screen(Rig.Display, Hardware.CreateTouch(options, Module.Ports, size), Rig.Clock, Rig.Log)
        {
            Rotation = options.Rotation,
            Content = new Column { Gap = 0, Children = { Key, List } },
        };
        Screen.Error += (_, error) =>
        {
            Errors++;
            Rig.Violations.AddRange(error.Exception is InjectedException ? [] : [error.Exception.ToString()]);
        };
        _stepper = new ScreenStepper(Screen);
        if (starts)
        {
            Run(500);
        }
    }

    public Rig Rig { get; }

    public Screen Screen { get; }

    public Box Key { get; } = new(Red);

    public ScrollView List { get; }

    public int Clicks { get; private set; }

    public int Errors { get; private set; }

    public EmulatedModule Module => Rig.Module;

    public EmulatedWires Wires => Module.Wires;

    public Point KeyOnGlass =>
        Screen.Rotation.ToGlass(new(Key.ScreenBounds.Width / 2, Key.ScreenBounds.Height / 2), Rig.Display.Size);

    /// <summary>Whether the glass shows a fresh render, as nearly as the panel's depth allows.</summary>
    public bool IsGlassRight
    {
        get
        {
            var seen = Look();
            var wanted = _stepper.RenderFromScratch();
            for (var i = 0; i < seen.Length; i++)
            {
                if (
                    !IsNear(seen[i], wanted[i])
                    || !IsNear(seen[i] >> 8, wanted[i] >> 8)
                    || !IsNear(seen[i] >> 16, wanted[i] >> 16)
                )
                {
                    return false;
                }
            }

            return Module.IsLit;

            static bool IsNear(uint first, uint second) => (byte)first - (byte)second is > -8 and < 8;
        }
    }

    /// <summary>A panel so small that thousands of whole pictures cost little.</summary>
    public static HardwareOptions Small(
        bool canRead = false,
        TouchController touch = TouchController.Ft6336,
        BusKind bus = BusKind.Spi4,
        PanelModel model = null
    ) =>
        new()
        {
            Module = (model ?? PanelModels.St7789) with { Size = new(24, 32) },
            Bus = bus,
            Readback = canRead,
            Touch = { Controller = touch },
        };

    /// <summary>The one exception that the bench does not take for a failed test.</summary>
    public static void Throw() => throw new InjectedException();

    public uint[] Look() => Rig.Look(Screen.Rotation);

    /// <param name="milliseconds">How long to run.</param>
    /// <param name="afterStep">Is told what each step sent.</param>
    public void Run(double milliseconds, Action<WireFigures> afterStep = null)
    {
        for (var end = Rig.Clock.Now + Ms(milliseconds); Rig.Clock.Now < end || !Screen.Loop.IsSettled; )
        {
            var before = Module.Sent;
            var due = _stepper.Step();
            afterStep?.Invoke(Module.Sent - before);
            Rig.Time.Advance(TimeSpan.FromTicks(Math.Max((Clock.Earlier(due, end) - Rig.Clock.Now).Ticks, 100)));
        }
    }

    public void Scroll(int by)
    {
        List.Offset += by;
        Run(40);
    }

    public void TapKey()
    {
        Module.Touch(KeyOnGlass);
        Run(60);
        Module.Lift();
        Run(100);
    }

    public void Dispose()
    {
        _stepper.Dispose();
        Assert.Empty(Rig.Violations);
        Assert.Equal(0, Wires.OpenPorts);
    }

    private sealed class InjectedException : Exception;
}
