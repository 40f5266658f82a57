namespace Tft28.Ui.Hal;

/// <summary>The configured backlight, on a plain line or on a dimmer.</summary>
internal sealed class Backlight(IPorts ports, BacklightOptions options, int? line) : IBacklight
{
    private OutputPin? _pin;
    private IDimmer? _dimmer;

    /// <returns>Null if the backlight is not wired to the board.</returns>
    public static Backlight? Of(HardwareOptions options, IPorts ports) =>
        options is { Backlight.Kind: BacklightKind.Gpio, Pins.Backlight: null }
            ? null
            : new(ports, options.Backlight, options.Pins.Backlight);

    public void Open()
    {
        _pin = OutputPin.OpenIfWired(ports, options.Kind == BacklightKind.Gpio ? line : null, high: options.ActiveLow);
        _dimmer = options.Kind == BacklightKind.Gpio ? null : ports.OpenDimmer(options, line);
    }

    public void Set(double duty)
    {
        _pin?.Set(duty > 0 != options.ActiveLow);
        _dimmer?.Set(duty);
    }

    public void Close()
    {
        using var pin = _pin;
        using var dimmer = _dimmer;
        _pin = null;
        _dimmer = null;
        pin?.Set(options.ActiveLow);
    }
}
