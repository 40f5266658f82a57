using System.Globalization;

namespace Tft28.Ui.Testing;

// One check, in every rotation, theme and culture.
public sealed partial class UiHarness
{
    private VariantRun? _variants;

    /// <summary>
    /// Runs a check on the screen as it is, in every combination of rotation, theme and culture, and then puts those
    /// back, with the focus and scrolling. The pictures of a <c>MatchSnapshot</c> inside it make one sheet, which is
    /// compared at the end.
    /// </summary>
    /// <param name="check">
    /// An audit, a snapshot or assertions, and not async. What it changes stays changed for the next combination.
    /// </param>
    /// <param name="variants">By default both orientations and the three stock themes, in the screen's culture.</param>
    /// <exception cref="UiTestException">
    /// The check failed. The message names every combination in which it did.
    /// </exception>
    public void Across(Action<ScreenVariant> check, ScreenVariants? variants = null)
    {
        ArgumentNullException.ThrowIfNull(check);
        if (_variants is not null)
        {
            throw new UiTestException(
                $"{nameof(Across)} cannot run inside itself. List all the rotations, themes and cultures in one {nameof(ScreenVariants)}."
            );
        }

        Settle();
        var rotation = Screen.Rotation;
        var theme = Screen.Theme;
        var culture = Screen.Culture;
        var language = Screen.Language;
        var run = new VariantRun((variants ?? new()).RowsFor(Screen));
        var restorePlaces = _stepper.RememberPlaces();
        _variants = run;
        run.ForEach(variant =>
        {
            Become(
                variant.Rotation,
                variant.Theme,
                variant.Culture,
                variants?.Cultures is null ? language : variant.Culture
            );
            if ((Screen.Rotation, Screen.Theme, Screen.Culture) != (variant.Rotation, variant.Theme, variant.Culture))
            {
                throw new UiTestException(
                    "The application set the rotation, theme or culture back at once. List only those that it allows."
                );
            }

            check(variant);
        });
        _variants = null;

        Become(rotation, theme, culture, language);
        restorePlaces();
        Settle();
        run.Finish();
    }

    private void MatchOrGather(string name, SnapshotFile file, Snapshot picture, List<MaskedArea> masks)
    {
        if (_variants is null)
        {
            file.Match(picture, masks);
        }
        else
        {
            _variants.AddPicture(name, file, picture, masks);
        }
    }

    /// <summary>The culture comes first: it applies every binding again, and one of those may set the theme.</summary>
    private void Become(Rotation rotation, Theme theme, CultureInfo culture, CultureInfo? language)
    {
        Run(() =>
        {
            Screen.Culture = culture;
            Screen.Language = language;
        });
        Run(() =>
        {
            Screen.Rotation = rotation;
            Screen.Theme = theme;
        });
    }
}
