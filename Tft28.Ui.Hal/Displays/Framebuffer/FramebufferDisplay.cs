using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Hal;

/// <summary>A panel that a kernel driver owns, reached through /dev/fbN.</summary>
internal sealed class FramebufferDisplay : IDisplay
{
    private static readonly DeviceKind Kind = new(
        "framebuffer",
        "video",
        "Load the panel's kernel driver (on a Raspberry Pi: its dtoverlay in /boot/firmware/config.txt), "
            + "or name another; 'cat /proc/fb' lists them."
    );

    private readonly string _path;
    private readonly IBacklight? _backlight;
    private readonly IFramebufferControl _control;
    private SafeFileHandle? _device;
    private FramebufferPicture? _picture;
    private Rotation _rotation;
    private double _duty = 1;
    private bool _isLit;

    public FramebufferDisplay(string path, IBacklight? backlight, IFramebufferControl control)
    {
        _path = path;
        _backlight = backlight;
        _control = control;
        using var device = DeviceNode.Open(path, Kind);
        var layout = FramebufferLayout.Query(control, device, path);
        Size = layout.Size;
        Format = FormatOf(layout);
    }

    public Size Size { get; }

    public PixelFormat Format { get; }

    /// <summary>An estimate: a pixel is only converted and copied, and a window is little more than a call.</summary>
    public DisplayCost Cost => new(PerPixel: 0.01, PerWindow: 2, PerWindowInSameRows: 2);

    /// <summary>Opens the device for a moment, to learn its size and depth.</summary>
    /// <exception cref="SetupException">The device is missing, forbidden or unsuitable.</exception>
    public static IDisplay Create(string device, IBacklight? backlight) =>
        new FramebufferDisplay(device, backlight, new FramebufferControl());

    public void Open()
    {
        _backlight?.Open();
        _device = DeviceNode.Open(_path, Kind);
        var layout = FramebufferLayout.Query(_control, _device, _path);
        if ((layout.Size, FormatOf(layout)) != (Size, Format))
        {
            throw new SetupException(
                $"The framebuffer {_path} has changed to {layout.Size} with {layout.Depth * 8} bits a pixel.\n"
                    + "Change it back, or restart the program."
            );
        }

        _picture = new(layout);
        _rotation = Rotation.None;
        Blank();
    }

    public bool TryRotate(Rotation rotation)
    {
        _rotation = rotation;
        return true;
    }

    public void Write(Rect window, ReadOnlySpan<byte> pixels) => _picture!.Draw(window, pixels, _rotation);

    public void Present()
    {
        _picture!.Send(_device!);
        if (!_isLit)
        {
            // A driver that cannot blank refuses this too, and is lit anyway.
            _ = _control.Blank(_device!, isBlank: false);
            _backlight?.Set(_duty);
            _isLit = true;
        }
    }

    public void SetBacklight(double duty)
    {
        _duty = duty;
        if (_isLit)
        {
            _backlight?.Set(duty);
        }
    }

    public void Sleep()
    {
        _isLit = false;
        _backlight?.Set(0);
        Blank();
    }

    public void Close()
    {
        try
        {
            try
            {
                _backlight?.Close();
            }
            finally
            {
                Blank();
            }
        }
        finally
        {
            _device?.Dispose();
            _device = null;
            _picture = null;
            _isLit = false;
        }
    }

    private static PixelFormat FormatOf(FramebufferLayout layout) =>
        layout.Depth == 2 ? PixelFormat.Rgb565 : PixelFormat.Rgb888;

    /// <summary>Many small drivers cannot blank, and a stale picture must not pass for a live one.</summary>
    private void Blank()
    {
        if (_picture is not null && _control.Blank(_device!, isBlank: true) != 0)
        {
            _picture.SendBlack(_device!);
        }
    }
}
