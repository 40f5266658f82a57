using System.Globalization;

namespace Tft28.Ui.Testing;

/// <summary>Runs one check in every combination of rotation, theme and culture, and then restores the screen.</summary>
internal sealed class VariantRunner(FramePump pump)
{
    private readonly Screen _screen = pump.Screen;

    /// <summary>The run whose check is executing, if any.</summary>
    public VariantRun? CurrentRun { get; private set; }

    public void Run(Action<ScreenVariant> check, ScreenVariants? variants)
    {
        ArgumentNullException.ThrowIfNull(check);
        if (CurrentRun is not null)
        {
            throw new UiTestException(
                $"{nameof(UiHarness.Across)} cannot run inside itself. "
                    + $"List all the rotations, themes and cultures in one {nameof(ScreenVariants)}."
            );
        }

        pump.Settle();
        variants ??= new ScreenVariants();
        var original = new Settings(_screen.Rotation, _screen.Theme, _screen.Culture, _screen.Language);
        var run = new VariantRun(variants.RowsFor(_screen));
        var restoreFocusAndScrolling = pump.Stepper.RememberPlaces();

        CurrentRun = run;
        run.ForEach(variant =>
        {
            var language = variants.Cultures is null ? original.Language : variant.Culture;
            Apply(new Settings(variant.Rotation, variant.Theme, variant.Culture, language));
            ThrowIfReverted(variant);
            check(variant);
        });
        CurrentRun = null;

        Apply(original);
        restoreFocusAndScrolling();
        pump.Settle();
        run.Finish();
    }

    /// <summary>The culture comes first: it applies every binding again, and one of those may set the theme.</summary>
    private void Apply(Settings settings)
    {
        pump.Run(() =>
        {
            _screen.Culture = settings.Culture;
            _screen.Language = settings.Language;
        });
        pump.Run(() =>
        {
            _screen.Rotation = settings.Rotation;
            _screen.Theme = settings.Theme;
        });
    }

    private void ThrowIfReverted(ScreenVariant variant)
    {
        // Without ICU the screen completes a culture's formats in a copy, so only the name stays the same.
        var hasCulture = _screen.Culture.Name == variant.Culture.Name;
        if (_screen.Rotation != variant.Rotation || _screen.Theme != variant.Theme || !hasCulture)
        {
            throw new UiTestException(
                "The application set the rotation, theme or culture back at once. List only those that it allows."
            );
        }
    }

    private sealed record Settings(Rotation Rotation, Theme Theme, CultureInfo Culture, CultureInfo? Language);
}
