using System.Globalization;
using Tft28.Ui.Hal;
using static Tft28.Ui.Hosting.ConfigurationKey;

namespace Tft28.Ui.Hosting;

/// <summary>Every key under <c>Tft28</c>. A test keeps docs/configuration.md in step with this list.</summary>
internal static class ConfigurationKeys
{
    private static readonly ConfigurationKey Module = Choice(
        "Module",
        PanelModels.All.Select(model => (model.Name, model)),
        (o, v) => o.Module = v
    );

    public static IReadOnlyList<ConfigurationKey> All { get; } =
    [
        // First, so that every other key overrides it.
        Choice("Board", BoardPreset.All.Select(preset => (preset.Name, preset)), ApplyPreset),
        Module with
        {
            TryApply = (o, text) => Module.TryApply(o, WithoutRevision(text)),
        },
        Choice("Bus", Enum.GetValues<BusKind>().Select(bus => (bus.Name(), bus)), (o, v) => o.Bus = v),
        Switch("Required", (o, v) => o.Required = v),
        Switch("ShowErrors", (o, v) => o.ShowErrors = v),
        Period("BlockedAfter", (o, v) => o.BlockedAfter = v ?? TimeSpan.Zero) with
        {
            Remedy = "Use hours, minutes and seconds, such as 00:00:03.",
        },
        Period("StopTimeout", (o, v) => o.StopTimeout = v ?? TimeSpan.Zero) with
        {
            Remedy = "Use hours, minutes and seconds, such as 00:00:05.",
        },
        new(
            "Culture",
            "Use a name that the system knows, such as de or en-GB. A project that sets InvariantGlobalization must "
                + "also set PredefinedCulturesOnly to false.",
            (o, text) => (o.Culture = CultureNamed(text)) is not null
        ),
        Text("Framebuffer", (o, v) => o.Framebuffer = v),
        Choice("Rotation", Enum.GetValues<Rotation>().Select(rotation => ($"{rotation:D}", rotation)), (o, v) =>
            o.Rotation = v
        ),
        Choice<bool?>("Readback", [("auto", null), ("true", true), ("false", false)], (o, v) => o.Readback = v),
        Switch("HardwareScroll", (o, v) => o.HardwareScroll = v),
        Fraction("Cost:PerPixel", (o, v) => o.Cost.PerPixel = v),
        Fraction("Cost:PerWindow", (o, v) => o.Cost.PerWindow = v),
        Number("Spi:Bus", (o, v) => o.Spi.Bus = v),
        Number("Spi:ChipSelect", (o, v) => o.Spi.ChipSelect = v),
        Number("Spi:ClockHz", (o, v) => o.Spi.ClockHz = v),
        Number("Spi:Mode", (o, v) => o.Spi.Mode = v),
        Text("Pins:Chip", (o, v) => o.Pins.Chip = v),
        Pin("Pins:Dc", (o, v) => o.Pins.Dc = v),
        Pin("Pins:Reset", (o, v) => o.Pins.Reset = v),
        Pin("Pins:Backlight", (o, v) => o.Pins.Backlight = v),
        Pin("Pins:Te", (o, v) => o.Pins.Te = v),
        Pin("Pins:Cs", (o, v) => o.Pins.Cs = v),
        Pin("Pins:Wr", (o, v) => o.Pins.Wr = v),
        Pin("Pins:Rd", (o, v) => o.Pins.Rd = v),
        List<int>("Pins:Data", "Use GPIO line numbers from D0 up, separated by commas.", (o, v) =>
            (o.Pins.Data = v) is not null
        ),
        Pin("Pins:TouchIrq", (o, v) => o.Pins.TouchIrq = v),
        Pin("Pins:TouchReset", (o, v) => o.Pins.TouchReset = v),
        Switch("Panel:Bgr", (o, v) => o.Panel.Bgr = v),
        Switch("Panel:Invert", (o, v) => o.Panel.Invert = v),
        Switch("Panel:MirrorX", (o, v) => o.Panel.MirrorX = v),
        Switch("Panel:MirrorY", (o, v) => o.Panel.MirrorY = v),
        Number("Panel:Depth", (o, v) => o.Panel.Depth = v),
        Number("Panel:Width", (o, v) => o.Panel.Width = v),
        Number("Panel:Height", (o, v) => o.Panel.Height = v),
        Number("Panel:MemoryWidth", (o, v) => o.Panel.MemoryWidth = v),
        Number("Panel:MemoryHeight", (o, v) => o.Panel.MemoryHeight = v),
        Number("Panel:OffsetX", (o, v) => o.Panel.OffsetX = v),
        Number("Panel:OffsetY", (o, v) => o.Panel.OffsetY = v),
        Number("Panel:ReadDummyBits", (o, v) => o.Panel.ReadDummyBits = v),
        Bytes("Panel:PositiveGamma", (o, v) => o.Panel.PositiveGamma = v),
        Bytes("Panel:NegativeGamma", (o, v) => o.Panel.NegativeGamma = v),
        new("Panel:Init", "", (o, text) => (o.Panel.Init = text) is not null),
        Text("Panel:InitFile", (o, v) => o.Panel.InitFile = v),
        Named<BacklightKind>("Backlight:Kind", (o, v) => o.Backlight.Kind = v),
        Switch("Backlight:ActiveLow", (o, v) => o.Backlight.ActiveLow = v),
        Fraction("Backlight:Brightness", (o, v) => o.Backlight.Brightness = v),
        Number("Backlight:PwmChip", (o, v) => o.Backlight.PwmChip = v),
        Number("Backlight:PwmChannel", (o, v) => o.Backlight.PwmChannel = v),
        Number("Backlight:FrequencyHz", (o, v) => o.Backlight.FrequencyHz = v),
        Text("Backlight:Device", (o, v) => o.Backlight.Device = v),
        Named<TouchController>("Touch:Controller", (o, v) => o.Touch.Controller = v),
        Number("Touch:I2cBus", (o, v) => o.Touch.I2cBus = v),
        Number("Touch:ChipSelect", (o, v) => o.Touch.ChipSelect = v),
        Switch("Touch:UseI2c", (o, v) => o.Touch.UseI2c = v),
        Number("Touch:ClockHz", (o, v) => o.Touch.ClockHz = v),
        Switch("Touch:SwapXY", (o, v) => o.Touch.SwapXY = v),
        Switch("Touch:InvertX", (o, v) => o.Touch.InvertX = v),
        Switch("Touch:InvertY", (o, v) => o.Touch.InvertY = v),
        Number("Touch:MaxResistance", (o, v) => o.Touch.MaxResistance = v),
        List<double>(
            "Touch:Calibration",
            "Use the six numbers A to F of the affine map, with decimal points.",
            (o, v) =>
                v is [var a, var b, var c, var d, var e, var f]
                && (o.Touch.Calibration = new(a, b, c, d, e, f)) is not null
        ),
        Text("Touch:CalibrationFile", (o, v) => o.Touch.CalibrationFile = v),
        Text("Touch:Device", (o, v) => o.Touch.Device = v),
        Text("StateDirectory", (o, v) => o.StateDirectory = v),
        .. InputKeys.All,
        Period("Screen:DimAfter", (o, v) => o.Screen = o.Screen with { DimAfter = v }),
        new("Screen:DimTo", "Use a share above 0 and up to 1, such as 0.4.", (o, text) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var v)
            && v is > 0 and <= 1
            && Apply((options, share) => options.Screen = options.Screen with { DimTo = share }, o, v)
        )
        {
            Shape = ValueShape.Number,
        },
        Period("Screen:SaverAfter", (o, v) => o.Screen = o.Screen with { SaverAfter = v }),
        Period("Screen:SleepAfter", (o, v) => o.Screen = o.Screen with { SleepAfter = v }),
        Period("Screen:ShiftEvery", (o, v) => o.Screen = o.Screen with { ShiftEvery = v }),
        Period("Screen:Refresh", (o, v) => o.Refresh = v),
        Switch("Simulator:Enabled", (o, v) => o.Simulator.Enabled = v),
        new("Simulator:Url", "Use an address such as http://127.0.0.1:5028.", (o, text) =>
            Uri.TryCreate(text, UriKind.Absolute, out var url) && (o.Simulator.Url = url) is not null
        ),
        Switch("Remote:Enabled", (o, v) => o.Remote.Enabled = v),
        new("Remote:Url", "Use an address such as http://0.0.0.0:5029.", (o, text) =>
            Uri.TryCreate(text, UriKind.Absolute, out var url) && (o.Remote.Url = url) is not null
        )
        {
            MayBeSecret = true,
        },
        Text("Remote:Token", (o, v) => o.Remote.Token = v) with
        {
            MayBeSecret = true,
        },
        Text("Remote:Certificate:Path", (o, v) => o.Remote.Certificate.Path = v),
        Text("Remote:Certificate:KeyPath", (o, v) => o.Remote.Certificate.KeyPath = v),
        Text("Remote:Certificate:Password", (o, v) => o.Remote.Certificate.Password = v) with
        {
            MayBeSecret = true,
        },
        Switch("Remote:AllowControl", (o, v) => o.Remote.AllowControl = v),
        Number("Remote:MaxViewers", (o, v) => o.Remote.MaxViewers = v),
    ];

    private static void ApplyPreset(Tft28Options options, BoardPreset preset)
    {
        preset.ApplyTo(options);
        options.Board = (preset.Name, options.Module);
    }

    private static CultureInfo? CultureNamed(string name)
    {
        try
        {
            return name.All(c => char.IsAsciiLetterOrDigit(c) || c == '-')
                ? CultureInfo.GetCultureInfo(name, predefinedOnly: true)
                : null;
        }
        catch (CultureNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Two of the modules carry a suffix on their data sheets.</summary>
    private static string WithoutRevision(string name) =>
        name.ToUpperInvariant() is "LMT028DHHFWL-NBN" or "SCT028002-V19" ? name[..^4] : name;
}
