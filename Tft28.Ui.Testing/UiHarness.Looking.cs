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
    /// Settles, and compares the glass, pixel by pixel, with <c>Snapshots/{test file}.{name}.png</c>. A mismatch leaves
    /// an <c>.actual.png</c> and a <c>.diff.png</c> beside it. <c>TFT28_UPDATE_SNAPSHOTS=1</c> accepts what is shown.
    /// </summary>
    /// <param name="name">Tells the snapshots of one test file apart.</param>
    /// <param name="masks">
    /// Widgets and areas whose pixels do not count, as in <c>masks: [clock, new Rect(0, 0, 240, 20)]</c>.
    /// </param>
    /// <param name="testFile">The compiler fills it in.</param>
    /// <exception cref="UiTestException">The snapshot differs, or does not exist.</exception>
    public void MatchSnapshot(string name, IReadOnlyList<Mask>? masks = null, [CallerFilePath] string testFile = "")
    {
        Settle();
        MatchOrGather(name, new SnapshotFile(name, testFile, _options), Capture(), Resolve(masks));
    }

    /// <summary>
    /// The shown widgets as they describe themselves, one to a line. Secrets and plain containers are left out.
    /// </summary>
    /// <param name="masks">
    /// Widgets, and areas that hold whole widgets, of which only the role and name are written.
    /// </param>
    /// <param name="withBounds">Whether each line ends in the widget's place on the screen.</param>
    public string CaptureText(IReadOnlyList<Mask>? masks = null, bool withBounds = false)
    {
        CatchUp();
        var resolved = Resolve(masks);
        var text = "";
        _stepper.Run(() => text = TreeText.Write(Screen, resolved, withBounds));
        return text;
    }

    /// <summary>
    /// Settles, and compares <see cref="CaptureText"/> with <c>Snapshots/{test file}.{name}.txt</c>. A mismatch leaves
    /// an <c>.actual.txt</c> beside it. <c>TFT28_UPDATE_SNAPSHOTS=1</c> accepts what is shown. Inside
    /// <see cref="Across(Action{ScreenVariant}, ScreenVariants?)"/> each variant has a file.
    /// </summary>
    /// <param name="name">Tells the snapshots of one test file apart.</param>
    /// <param name="masks">
    /// Widgets, and areas that hold whole widgets, of which only the role and name are written.
    /// </param>
    /// <param name="withBounds">Whether each line ends in the widget's place on the screen.</param>
    /// <param name="testFile">The compiler fills it in.</param>
    /// <exception cref="UiTestException">The snapshot differs, or does not exist.</exception>
    public void MatchTextSnapshot(
        string name,
        IReadOnlyList<Mask>? masks = null,
        bool withBounds = false,
        [CallerFilePath] string testFile = ""
    )
    {
        Settle();
        new TextSnapshotFile(
            _variants is null ? name : $"{name}.{SnapshotLocation.NameFrom(_variants.Current.Name)}",
            testFile,
            _options
        ).Match(CaptureText(masks, withBounds));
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
            var color = Color.FromRgb(pixel);
            var bits = _format == PixelFormat.Rgb565 ? 5 : 6;
            pixel = 0xFF000000 | (Keep(color.R, bits) << 16) | (Keep(color.G, 6) << 8) | Keep(color.B, bits);
        }

        var fresh = new Snapshot(glass.Size, pixels);
        if (!fresh.Equals(glass))
        {
            var (_, count, bounds) = glass.Difference(fresh);
            var suspect = Shown().LastOrDefault(widget => widget.ScreenBounds.Contains(bounds));
            throw new UiTestException(
                $"{count} pixels within {bounds}{(suspect is null ? "" : $", at {suspect.Path},")} differ from a fresh render. "
                    + "Something changed what a widget shows without invalidating it."
            );
        }

        static uint Keep(byte value, int bits) => (uint)((value >> (8 - bits) << (8 - bits)) | (value >> bits));
    }

    private List<MaskedArea> Resolve(IReadOnlyList<Mask>? masks) => [.. (masks ?? []).Select(mask => mask.On(this))];
}
