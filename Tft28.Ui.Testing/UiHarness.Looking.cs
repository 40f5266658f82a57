using System.Runtime.CompilerServices;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Testing;

// What reached the glass.
public sealed partial class UiHarness
{
    /// <summary>What the emulated panel shows, once it has caught up. An animation may be midway.</summary>
    public Snapshot Capture()
    {
        CatchUp();
        var pixels = new uint[Screen.Size.Width * Screen.Size.Height];
        Module.Look(pixels, Screen.Rotation);
        return new Snapshot(Screen.Size, pixels);
    }

    /// <summary>
    /// Settles, and compares the glass, pixel by pixel, with <c>Snapshots/{test file}.{name}.png</c>. A mismatch leaves an
    /// <c>.actual.png</c> and a <c>.diff.png</c> beside it. <c>TFT28_UPDATE_SNAPSHOTS=1</c> accepts what is shown.
    /// </summary>
    /// <exception cref="UiTestException">The snapshot differs, or does not exist.</exception>
    public void MatchSnapshot(string name, [CallerFilePath] string testFile = "")
    {
        Settle();
        MatchOrGather(name, new SnapshotFile(name, _options.SnapshotDirectory, testFile), Capture());
    }

    /// <summary>
    /// Checks that the glass, built up from partial updates, equals a render of the whole tree with every cache
    /// discarded. Call it after each change to a widget of your own: it catches a forgotten invalidation.
    /// </summary>
    /// <exception cref="UiTestException">Some pixels are stale.</exception>
    public void VerifyGlass()
    {
        var glass = Capture();
        var pixels = _stepper.RenderFromScratch();
        ThrowFirstFailure();
        foreach (ref var pixel in pixels.AsSpan())
        {
            // Plain scalar packing, and then the panel's own way of widening each colour again.
            var (color, bits) = (Color.FromRgb(pixel), _format == PixelFormat.Rgb565 ? 5 : 6);
            pixel = 0xFF000000 | (Keep(color.R, bits) << 16) | (Keep(color.G, 6) << 8) | Keep(color.B, bits);
        }

        var fresh = new Snapshot(glass.Size, pixels);
        if (!fresh.Equals(glass))
        {
            var (_, count, bounds) = glass.Difference(fresh);
            var suspect = Shown().LastOrDefault(widget => widget.ScreenBounds.Contains(bounds));
            throw new UiTestException(
                $"{count} pixels within {bounds}{(suspect is null ? "" : $", at {suspect.Path},")} differ from a fresh render. " +
                "Something changed what a widget shows without invalidating it.");
        }

        static uint Keep(byte value, int bits) => (uint)((value >> (8 - bits) << (8 - bits)) | (value >> bits));
    }
}
