using System.ComponentModel;

namespace Tft28.Ui.Hal.Emulation;

/// <summary>
/// A module and its wires in software, for the drivers that ship to talk to. It is wired as the options say, and
/// strict: what breaks a timing or protocol rule of the chips is reported through <see cref="Violated"/>.
/// Any thread may use it.
/// </summary>
public sealed class EmulatedModule
{
    private readonly HardwareOptions _options;
    private readonly EmulatedWires _wires;

    /// <summary>
    /// Builds the module that the options describe, and completes the options so that drivers can be built from them.
    /// </summary>
    /// <param name="options">
    /// With no module they get the WF28JTYAJDNF0, with no touch controller named or built in an XPT2046, and with no
    /// pins at all a usual wiring. What a kernel driver would provide is replaced: fbdev by the module's own bus, evdev
    /// by an FT6336.
    /// </param>
    /// <param name="clock">The clock that waits are checked against.</param>
    /// <exception cref="SetupException">The options cannot work.</exception>
    public EmulatedModule(HardwareOptions options, Clock clock)
    {
        Complete(options);
        _options = options;
        Model = Hardware.ModelOf(options);
        _wires = new EmulatedWires(options, Model, clock, violation => Violated?.Invoke(violation));
    }

    /// <summary>Raised, on the driver's thread, with the rule that it broke.</summary>
    public event Action<string>? Violated;

    /// <summary>The wires, for <see cref="Hardware"/> to build drivers on.</summary>
    public IPorts Ports => _wires;

    /// <summary>
    /// The panel that is emulated. Its glass is mounted as the settings say, so right settings give a right picture.
    /// </summary>
    public PanelModel Model { get; }

    /// <summary>The touch controller that is emulated.</summary>
    public TouchController TouchController => _options.ActualTouchController;

    /// <summary>
    /// Whether each transfer waits for as long as it would take on the real bus. Only then does the panel tell its scan
    /// line, and count <see cref="TornFrames"/>.
    /// </summary>
    public bool TakesBusTime
    {
        get => _wires.TakesBusTime;
        set => _wires.TakesBusTime = value;
    }

    /// <summary>
    /// The share of the requested clock that the SPI bus really runs at; by default 1. An idle Raspberry Pi 4 gives
    /// 0.4. The drivers are not told, and can notice it only with <see cref="TakesBusTime"/>.
    /// </summary>
    public double ClockScale
    {
        get => _wires.ClockScale;
        set
        {
            if (value is not (>= 0.01 and <= 1))
            {
                throw new ArgumentOutOfRangeException(nameof(value), $"ClockScale cannot be {value}. Use 0.01 to 1.");
            }

            _wires.ClockScale = value;
        }
    }

    /// <summary>
    /// The most bytes in one SPI transfer, as spidev's <c>bufsiz</c>. Set it before the drivers open.
    /// </summary>
    internal int MaxTransferSize
    {
        get => _wires.MaxTransferSize;
        set => _wires.MaxTransferSize = value;
    }

    /// <summary>Whether the panel is awake, showing its memory and backlit.</summary>
    public bool IsLit => _wires.Locked(() => _wires.Panel.IsLit);

    /// <summary>Whether the panel is out of its sleep mode.</summary>
    public bool IsAwake => _wires.Locked(() => _wires.Panel.IsAwake);

    /// <summary>The backlight's share of full power, from 0 to 1.</summary>
    public double Backlight => _wires.Locked(() => _wires.Panel.Backlight);

    /// <summary>All that the panel has been sent.</summary>
    public WireFigures Sent => _wires.Sent;

    /// <summary>The frames whose changes did not all show in the same scan of the panel.</summary>
    public long TornFrames => _wires.Locked(() => _wires.Panel.Scan.TornFrames);

    /// <summary>How often the driver has read a position from the touch controller.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public long TouchReadings => _wires.Locked(() => _wires.Touch?.Readings ?? 0);

    /// <summary>
    /// Whether the devices are gone, as with an adapter that has been pulled: they cannot be opened, and open ones
    /// fail.
    /// </summary>
    public bool IsUnplugged
    {
        get => _wires.Faults.IsUnplugged;
        set => _wires.Locked(() => _wires.Faults.IsUnplugged = value);
    }

    /// <summary>
    /// Whether the touch controller has stopped answering. On SPI that is no error: it reads as zeros.
    /// </summary>
    public bool IsTouchSilent
    {
        get => _wires.Faults.IsTouchSilent;
        set => _wires.Locked(() => _wires.Faults.IsTouchSilent = value);
    }

    internal EmulatedWires Wires => _wires;

    /// <summary>How a hat's sensor lies on its glass. With null, it lies as the options say.</summary>
    internal HatSensor? Sensor { get; init; }

    /// <summary>Fills in what an emulator can choose for itself; see the constructor.</summary>
    public static void Complete(HardwareOptions options) => EmulationDefaults.Apply(options);

    /// <summary>
    /// Begins a new record of the panel's commands. The list grows as they arrive, until the next call.
    /// </summary>
    internal IReadOnlyList<TracedCommand> StartTrace()
    {
        lock (_wires.Gate)
        {
            _wires.Panel.Trace = [];
            return _wires.Panel.Trace;
        }
    }

    /// <summary>Copies what an eye sees, a row after another, as 0xFFRRGGBB.</summary>
    /// <param name="pixels">Room for every pixel of the glass.</param>
    /// <param name="heldAt">The picture's rotation; the module is held so that such a picture is upright.</param>
    public void Look(Span<uint> pixels, Rotation heldAt = Rotation.None)
    {
        var glass = Model.Size;
        var size = Model.Size.Turn(heldAt);
        var corner = heldAt.ToGlass(default, glass);
        var right = heldAt.ToGlass(new(1, 0), glass) - corner;
        var down = heldAt.ToGlass(new(0, 1), glass) - corner;
        lock (_wires.Gate)
        {
            for (var y = 0; y < size.Height; y++)
            {
                _wires.Panel.Look(pixels.Slice(y * size.Width, size.Width), corner, right);
                corner += down;
            }
        }
    }

    /// <summary>Puts a finger on a pixel of the unturned glass, or moves it there.</summary>
    /// <param name="onGlass">The pixel.</param>
    /// <param name="finger">0, or 1 for a second finger on a capacitive sensor.</param>
    /// <param name="ohms">The contact's resistance on a resistive film: 400 is firm, 5,000 barely touching.</param>
    public void Touch(Point onGlass, int finger = 0, int ohms = 400)
    {
        var size = Model.Size;
        var mounting = _options.Touch;
        if (!new Rect(size).Contains(onGlass))
        {
            throw new ArgumentOutOfRangeException(nameof(onGlass), $"{onGlass} is not on the {size} glass.");
        }

        if (Sensor is not null)
        {
            Sense(finger, Sensor.FingerAt(onGlass, Model, ohms));
            return;
        }

        var u = onGlass.X / (size.Width - 1.0);
        var v = onGlass.Y / (size.Height - 1.0);
        (u, v) = mounting.SwapXY ? (v, u) : (u, v);
        Sense(finger, new SensedFinger(mounting.InvertX ? 1 - u : u, mounting.InvertY ? 1 - v : v, ohms));
    }

    /// <summary>Lifts a finger.</summary>
    public void Lift(int finger = 0) => Sense(finger, null);

    /// <summary>
    /// Makes a resistive film noisy. A capacitive controller filters its own readings, and is left as it is.
    /// </summary>
    public void AddTouchNoise(TouchNoise noise)
    {
        if (_wires.Touch is ResistiveChip chip)
        {
            lock (_wires.Gate)
            {
                chip.Noise = noise;
            }
        }
    }

    /// <summary>
    /// Resets the panel as a discharge does: it goes to sleep, and loses its set-up and its memory. The driver is not
    /// told.
    /// </summary>
    public void ResetSilently() => _wires.Locked(() => _wires.Panel.ResetSilently());

    /// <summary>
    /// Gives one of the panel's standard registers, such as its inversion, address mode or scrolling, a wrong value.
    /// </summary>
    /// <param name="random">Chooses the register and the value.</param>
    public void CorruptRegister(Random random) => _wires.Locked(() => _wires.Panel.CorruptRegister(random));

    /// <summary>
    /// Changes the colours in an area of the panel's memory, in the controller's own columns and rows.
    /// </summary>
    public void CorruptMemory(Rect area) => _wires.Locked(() => _wires.Panel.CorruptMemory(area));

    /// <summary>Makes the next transfer to the panel fail.</summary>
    public void FailNextWrite() => _wires.Locked(() => _wires.Faults.FailingPanelTransfers = 1);

    private void Sense(int finger, SensedFinger? sensed)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(finger);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(finger, TouchReader.MaxFingers);
        if (_wires.Touch is not { } chip)
        {
            throw new InvalidOperationException(
                "This module has no touch controller. Set Touch.Controller in its options."
            );
        }

        // No lambda, since tests of allocation move a finger.
        lock (_wires.Gate)
        {
            chip.Sense(finger, sensed);
        }
    }
}
