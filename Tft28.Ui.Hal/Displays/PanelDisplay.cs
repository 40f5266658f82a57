using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Hal;

/// <summary>A panel model on a bus.</summary>
internal sealed partial class PanelDisplay(
    PanelModel model,
    IPanelBus bus,
    IBacklight? backlight,
    IPorts ports,
    HardwareOptions options,
    ILogger logger
) : IPanel
{
    private const int MaxAnswerLength = 32;

    /// <summary>
    /// The glass shows nothing until its next refresh, and a backlight lit before that would flash white.
    /// </summary>
    private static readonly TimeSpan OneRefresh = TimeSpan.FromMilliseconds(20);

    private readonly PanelController _controller = new(bus, ports.Clock, TimeSpan.FromMilliseconds(model.ResetWaitMs));
    private readonly Backoff _tearingWarnings = new();
    private OutputPin? _reset;
    private TearingSync? _tearing;
    private Rotation _rotation;
    private ScrollArea _scroll;
    private byte[]? _piece;
    private double _duty = 1;
    private bool _hasOpened;
    private bool _isLit;
    private bool _isInFrame;

    public PanelModel Model => model;

    public Size Size => model.Size;

    public PixelFormat Format { get; } = model.Format;

    public DisplayCost Cost => bus.Cost.With(options.Cost);

    public bool CanRead => _status.CanRead;

    public bool MayScroll => options.HardwareScroll;

    private Rect Addresses => model.AddressesAt(_rotation);

    public void Open()
    {
        OpenBusAndBacklight();
        _reset = OutputPin.OpenIfWired(ports, options.Pins.Reset, high: true);
        _tearing = TearingSync.OpenIfWired(ports, options.Pins.Te, logger, _tearingWarnings);
        _rotation = Rotation.None;
        _scroll = default;
        _isInFrame = false;
        _controller.Reset(_reset);
        var startup = PanelStartup.Of(model, Format, wantsTearingPulses: _tearing is not null);
        _setup = new PanelSetup(startup);
        _schedule = options.Refresh is { } period ? new(period, Cost, new Rect(Size).Area) : null;
        foreach (var step in startup)
        {
            _controller.Send(step.Command, step.Parameters?.ToArray());
            _controller.Pause(TimeSpan.FromMilliseconds(step.WaitMs));
        }

        _status.Start((options.Readback ?? bus.MayRead) && Answers());
        if (options.Readback == true && !CanRead)
        {
            throw new SetupException(
                "Tft28:Readback is true, but the panel does not answer.\n"
                    + "Check its power and its SDO or RD wire, or set Tft28:Readback to auto."
            );
        }
    }

    public bool TryRotate(Rotation rotation)
    {
        if (rotation != _rotation)
        {
            if (_scroll.Shift != 0)
            {
                Scroll(0, 0, 0);
            }

            _rotation = rotation;
            _scroll = default;
            _nextPixel = default;
            Send(Dcs.SetAddressMode, (byte)AddressModes.Of(model, rotation));
        }

        return true;
    }

    public void Write(Rect window, ReadOnlySpan<byte> pixels)
    {
        BeginFrame();
        WritePieces(window, pixels);
    }

    public void Present()
    {
        bus.Flush();
        _isInFrame = false;
        if (_isLit)
        {
            return;
        }

        var hasSlept = !_controller.IsAwake;
        if (hasSlept)
        {
            _controller.Send(Dcs.ExitSleepMode);
        }

        _controller.Send(Dcs.SetDisplayOn);
        ports.Clock.Wait(OneRefresh);
        backlight?.Set(_duty);
        _isLit = true;
        _nextStep = 0;
        _nextPixel = default;
        _schedule?.Start(ports.Clock.Now, hasSlept);
    }

    public void SetBacklight(double duty)
    {
        _duty = duty is >= 0 and <= 1
            ? duty
            : throw new ArgumentOutOfRangeException(nameof(duty), $"A duty of {duty} is not possible. Use 0 to 1.");
        backlight?.Set(_isLit ? duty : 0);
    }

    public void Sleep()
    {
        // The backlight goes first: it is the one thing that a dead bus leaves in reach.
        _isLit = false;
        backlight?.Set(0);
        if (_controller.IsAwake)
        {
            _controller.Send(Dcs.SetDisplayOff);
            _controller.Send(Dcs.EnterSleepMode);
            _controller.WaitUntilReady();
        }
    }

    public void Close()
    {
        try
        {
            Sleep();
        }
        finally
        {
            _controller.Forget();
            _status.Stop();
            _reset?.Dispose();
            _tearing?.Dispose();
            bus.Close();
            _reset = null;
            _tearing = null;
            _schedule = null;
            backlight?.Close();
        }
    }

    public bool Send(Dcs command, params ReadOnlySpan<byte> parameters)
    {
        _controller.Send(command, parameters);
        _setup?.Note(command, parameters);
        return command
                is not (
                    Dcs.SoftReset
                    or Dcs.EnterSleepMode
                    or Dcs.ExitSleepMode
                    or Dcs.SetDisplayOff
                    or Dcs.SetAddressMode
                    or Dcs.SetPixelFormat
                    or Dcs.WriteMemoryStart
                    or Dcs.WriteMemoryContinue
                    or Dcs.SetScrollArea
                    or Dcs.SetScrollStart
                )
            && (_scroll.Shift == 0 || command is not (Dcs.EnterNormalMode or Dcs.EnterPartialMode));
    }

    public void Read(Dcs command, Span<byte> answer)
    {
        ArgumentOutOfRangeException.ThrowIfZero(answer.Length, nameof(answer));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(answer.Length, MaxAnswerLength, nameof(answer));
        if (Enum.IsDefined(command) && !command.ToString().StartsWith("Get", StringComparison.Ordinal))
        {
            throw new ArgumentException(
                $"{command} has no answer to read. Send it instead, or read pixels with their own method.",
                nameof(command)
            );
        }

        RequireReadable();
        _controller.Read(command, answer);
    }

    public void ReadPixels(Rect window, Span<byte> pixels)
    {
        RequireReadable();
        window = Locate(window, pixels.Length, depth: 3);
        for (var y = window.Y; y < window.Bottom; y++)
        {
            for (var rest = window with { Y = y, Height = 1 }; !rest.IsEmpty; )
            {
                var (piece, inMemory) = _scroll.FirstPieceOf(rest);
                _controller.ReadWindow(inMemory, pixels);
                pixels = pixels[(3 * piece.Width)..];
                rest = _scroll.After(piece, rest);
            }
        }
    }

    public void Listen(CommandListener? listener) => _controller.Listener = listener;

    public void Scroll(int fixedAtStart, int fixedAtEnd, int offset)
    {
        var length = model.Size.Height - (long)fixedAtStart - fixedAtEnd;
        if (fixedAtStart < 0 || fixedAtEnd < 0 || length <= 0)
        {
            throw new ArgumentOutOfRangeException(
                nameof(fixedAtStart),
                $"Fixed areas of {fixedAtStart} and {fixedAtEnd} leave nothing of the {model.Size.Height} pixels to "
                    + "scroll."
            );
        }

        var isHorizontal = (AddressModes.Of(model, _rotation) & AddressMode.SwapAxes) != 0;
        var next = new ScrollArea(
            (isHorizontal ? Addresses.X : Addresses.Y) + fixedAtStart,
            (int)length,
            (int)(((offset % length) + length) % length),
            isHorizontal
        );
        BeginFrame();
        SendScroll(next, withArea: (next.Start, next.Length) != (_scroll.Start, _scroll.Length));
        _scroll = next;
    }

    /// <summary>
    /// At first the bus leads, since its absence is the one to name. Later the backlight does: let go while the bus is
    /// away, it might light the old readings of a panel that could not be put to sleep.
    /// </summary>
    private void OpenBusAndBacklight()
    {
        if (_hasOpened)
        {
            backlight?.Open();
            bus.Open();
        }
        else
        {
            bus.Open();
            backlight?.Open();
            _hasOpened = true;
        }
    }

    private void SendScroll(ScrollArea area, bool withArea)
    {
        var (top, bottom, first) = area.Registers(
            model.Memory.Height,
            (AddressModes.Of(model, _rotation) & AddressMode.MirrorY) != 0
        );
        if (withArea)
        {
            _controller.Send(
                Dcs.SetScrollArea,
                (byte)(top >> 8),
                (byte)top,
                (byte)(area.Length >> 8),
                (byte)area.Length,
                (byte)(bottom >> 8),
                (byte)bottom
            );
        }

        _controller.Send(Dcs.SetScrollStart, (byte)(first >> 8), (byte)first);
    }

    private void WritePieces(Rect window, ReadOnlySpan<byte> pixels)
    {
        var depth = Format.BytesPerPixel();
        window = Locate(window, pixels.Length, depth);
        for (var rest = window; !rest.IsEmpty; )
        {
            var (piece, inMemory) = _scroll.FirstPieceOf(rest);
            _controller.WriteWindow(inMemory, piece == window ? pixels : Cut(pixels, window, piece, depth));
            rest = _scroll.After(piece, rest);
        }
    }

    private void BeginFrame()
    {
        if (_isLit && !_isInFrame)
        {
            _tearing?.Wait();
        }

        _isInFrame = true;
    }

    /// <summary>
    /// A line that nothing drives reads as all zeros or all ones, and neither is a running panel's state.
    /// </summary>
    private bool Answers() => (ReadPowerMode() & 0x13) == 0x10;

    private byte ReadPowerMode()
    {
        Span<byte> mode = [0];
        _controller.Read(Dcs.GetPowerMode, mode);
        return mode[0];
    }

    private void RequireReadable()
    {
        if (!CanRead)
        {
            throw new InvalidOperationException(
                $"The {model.Name} cannot be read as it is wired. "
                    + "It needs its SDO pin on SPI or Tft28:Pins:Rd on 8080, and Tft28:Readback not false."
            );
        }
    }

    private Rect Locate(Rect window, int bytes, int depth) =>
        !window.IsEmpty && new Rect(Addresses.Size).Contains(window) && bytes == window.Area * depth
            ? window.Offset(Addresses.Origin)
            : throw new ArgumentException(
                $"The window {window} must lie on the {Addresses.Size} screen and have {depth} bytes a pixel; "
                    + $"it has {bytes}.",
                nameof(window)
            );

    private ReadOnlySpan<byte> Cut(ReadOnlySpan<byte> pixels, Rect window, Rect piece, int depth)
    {
        _piece ??= new byte[new Rect(Size).Area * depth];
        var rowBytes = piece.Width * depth;
        for (var row = 0; row < piece.Height; row++)
        {
            pixels
                .Slice((((piece.Y - window.Y + row) * window.Width) + piece.X - window.X) * depth, rowBytes)
                .CopyTo(_piece.AsSpan(row * rowBytes));
        }

        return _piece.AsSpan(0, rowBytes * piece.Height);
    }
}
