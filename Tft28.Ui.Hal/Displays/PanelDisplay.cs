namespace Tft28.Ui.Hal;

/// <summary>A panel model on a bus.</summary>
internal sealed class PanelDisplay(PanelModel model, IPanelBus bus, IPorts ports, PinOptions pins) : IDisplay
{
    /// <summary>The glass shows nothing until its next refresh, and a backlight lit before that would flash white.</summary>
    private static readonly TimeSpan OneRefresh = TimeSpan.FromMilliseconds(20);

    private readonly PanelController _controller = new(bus, ports.Clock);
    private OutputPin? _reset;
    private OutputPin? _backlight;
    private Rotation _rotation;
    private bool _isLit;

    public Size Size => model.Size;

    public DisplayCost Cost => bus.Cost;

    private byte AddressModeByte => (byte)(
        (model.MirrorX ? AddressMode.MirrorX : 0) ^ (model.Bgr ? AddressMode.Bgr : 0) ^ _rotation switch
        {
            Rotation.Clockwise90 => AddressMode.SwapAxes | AddressMode.MirrorX,
            Rotation.Clockwise180 => AddressMode.MirrorX | AddressMode.MirrorY,
            Rotation.Clockwise270 => AddressMode.SwapAxes | AddressMode.MirrorY,
            _ => AddressMode.None,
        });

    public void Open()
    {
        bus.Open();
        _backlight = OutputPin.OpenIfWired(ports, pins.Backlight, high: false);
        _reset = OutputPin.OpenIfWired(ports, pins.Reset, high: true);
        _rotation = Rotation.None;
        _controller.Reset(_reset);
        SendStartup();
    }

    public bool TryRotate(Rotation rotation)
    {
        if (rotation != _rotation)
        {
            _rotation = rotation;
            _controller.Send(Dcs.SetAddressMode, AddressModeByte);
        }

        return true;
    }

    public void Write(Rect window, ReadOnlySpan<byte> pixels) => _controller.WriteWindow(window, pixels);

    public void Present()
    {
        if (_isLit)
        {
            return;
        }

        _controller.Send(Dcs.SetDisplayOn);
        ports.Clock.Wait(OneRefresh);
        _backlight?.Set(true);
        _isLit = true;
    }

    public void Close()
    {
        try
        {
            // The backlight goes first: it is the one thing that a dead bus leaves in reach.
            _backlight?.Set(false);
            if (_controller.IsAwake)
            {
                _controller.Send(Dcs.SetDisplayOff);
                _controller.Send(Dcs.EnterSleepMode);
                _controller.WaitUntilReady();
            }
        }
        finally
        {
            _controller.Forget();
            _backlight?.Dispose();
            _reset?.Dispose();
            bus.Close();
            (_backlight, _reset, _isLit) = (null, null, false);
        }
    }

    private void SendStartup()
    {
        PanelCommand[] settings =
        [
            new(Dcs.SetAddressMode, [AddressModeByte]),
            new(Dcs.SetPixelFormat, [0x55]),
            .. model.Invert ? [new PanelCommand(Dcs.EnterInvertMode)] : Array.Empty<PanelCommand>(),
        ];
        var listed = model.Startup.Where(step => step.Command is not (Dcs.SetDisplayOn or Dcs.EnterInvertMode)).ToList();
        var unlisted = settings.Where(setting => !listed.Exists(step => step.Command == setting.Command));
        foreach (var step in listed.Concat(unlisted))
        {
            var parameters = (Array.Find(settings, setting => setting.Command == step.Command) ?? step).Parameters;
            _controller.Send(step.Command, parameters?.ToArray());
            _controller.Pause(TimeSpan.FromMilliseconds(step.WaitMs));
        }
    }
}
