using Tft28.Ui.Hal;

namespace Tft28.Ui.Testing;

/// <summary>Reads what the screen shows, as the emulated panel's pixels or as the tree's text.</summary>
internal sealed class ScreenCapture(FramePump pump, WidgetFinder finder, PixelFormat format, FailureQueue failures)
{
    private readonly Screen _screen = pump.Screen;

    public Snapshot Picture()
    {
        pump.CatchUp();
        return pump.Look();
    }

    public string Text(IReadOnlyList<Mask>? masks, bool withBounds)
    {
        pump.CatchUp();
        var maskedAreas = Resolve(masks);
        var text = "";
        pump.Stepper.Run(() => text = TreeText.Write(_screen, maskedAreas, withBounds));
        return text;
    }

    /// <summary>Where each mask lies now.</summary>
    public List<MaskedArea> Resolve(IReadOnlyList<Mask>? masks) =>
        masks is null ? [] : [.. masks.Select(mask => mask.Resolve(_screen, finder))];

    /// <exception cref="UiTestException">The glass differs from a render of the whole tree.</exception>
    public void VerifyGlass()
    {
        var glass = Picture();
        var pixels = pump.Stepper.RenderFromScratch();
        failures.ThrowFirst();
        foreach (ref var pixel in pixels.AsSpan())
        {
            pixel = AsPanelShows(Color.FromRgb(pixel));
        }

        var fresh = new Snapshot(glass.Size, pixels);
        if (fresh.Equals(glass))
        {
            return;
        }

        var (_, count, bounds) = glass.Difference(fresh);
        var suspect = _screen.ShownWidgets().LastOrDefault(widget => widget.ScreenBounds.Contains(bounds));
        var location = suspect is null ? "" : $", at {suspect.Path},";
        throw new UiTestException(
            $"{count} pixels within {bounds}{location} differ from a fresh render. "
                + "Something changed what a widget shows without invalidating it."
        );
    }

    /// <summary>Keeps a channel's top bits, and widens them to eight again as the panel does.</summary>
    private static uint Quantize(byte channel, int bits)
    {
        var dropped = 8 - bits;
        var top = channel >> dropped << dropped;
        return (uint)(top | (channel >> bits));
    }

    /// <summary>Plain scalar code, so that the check does not rely on the packing that it checks.</summary>
    private uint AsPanelShows(Color color)
    {
        var redAndBlueBits = format == PixelFormat.Rgb565 ? 5 : 6;
        var red = Quantize(color.R, redAndBlueBits);
        var green = Quantize(color.G, 6);
        var blue = Quantize(color.B, redAndBlueBits);
        return 0xFF000000 | (red << 16) | (green << 8) | blue;
    }
}
