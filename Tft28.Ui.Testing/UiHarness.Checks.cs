using System.Runtime.CompilerServices;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Testing;

// What a test checks: pictures, text, audits and budgets, once or in every variant.
public sealed partial class UiHarness
{
    /// <summary>What the emulated panel shows, once it has caught up. An animation may be midway.</summary>
    public Snapshot Capture() => _capture.Picture();

    /// <summary>Films the emulated panel, on the fake clock, during some steps of a test.</summary>
    /// <param name="steps">Calls to the harness. Put an <see cref="Advance"/> wherever a viewer needs time.</param>
    /// <exception cref="UiTestException">The screen changes its size, or the film needs over 512 MB.</exception>
    public Film Film(Action steps) => new FilmCamera(_pump).Shoot(steps);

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
        var file = new SnapshotFile(name, testFile, _options);
        var picture = Capture();
        var maskedAreas = _capture.Resolve(masks);
        if (_variants.CurrentRun is { } run)
        {
            run.AddPicture(name, file, picture, maskedAreas);
        }
        else
        {
            file.Match(picture, maskedAreas);
        }
    }

    /// <summary>
    /// The shown widgets as they describe themselves, one to a line. Secrets and plain containers are left out.
    /// </summary>
    /// <param name="masks">
    /// Widgets, and areas that hold whole widgets, of which only the role and name are written.
    /// </param>
    /// <param name="withBounds">Whether each line ends in the widget's place on the screen.</param>
    public string CaptureText(IReadOnlyList<Mask>? masks = null, bool withBounds = false) =>
        _capture.Text(masks, withBounds);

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
        var fullName = _variants.CurrentRun is { } run ? $"{name}.{SnapshotLocation.NameFrom(run.Current.Name)}" : name;
        var file = new TextSnapshotFile(fullName, testFile, _options);
        file.Match(CaptureText(masks, withBounds));
    }

    /// <summary>
    /// Checks that the glass, built up from partial updates, equals a render of the whole tree with every cache
    /// discarded. Call it after each change to a widget of your own: it catches a forgotten invalidation.
    /// </summary>
    /// <exception cref="UiTestException">Some pixels are stale.</exception>
    public void VerifyGlass() => _capture.VerifyGlass();

    /// <summary>
    /// Settles, and checks the screen against every <see cref="AuditRule"/>. It clicks nothing, and leaves the focus
    /// and scrolling as they were.
    /// </summary>
    /// <param name="waivers">The rules that may be broken, and where.</param>
    /// <exception cref="UiTestException">
    /// There are findings. The message has each one's path, figures and remedy.
    /// </exception>
    public void Audit(params AuditWaiver[] waivers) => Auditor.ThrowIfAny(AuditFindings(waivers));

    /// <summary>Does what <see cref="Audit"/> does, and returns the findings in place of failing.</summary>
    /// <exception cref="UiTestException">The screen shows nothing that could be audited.</exception>
    public IReadOnlyList<AuditFinding> AuditFindings(params AuditWaiver[] waivers) => Auditor.Audit(_pump, waivers);

    /// <summary>Checks all that is sent for some steps of a test, from a settled screen to a settled screen.</summary>
    /// <param name="budget">The limits.</param>
    /// <param name="steps">Calls to the harness, or changes to widgets and models.</param>
    /// <returns>What was sent.</returns>
    /// <exception cref="UiTestException">
    /// It is over the budget. The message lists the frames, and the widgets that changed.
    /// </exception>
    public WireFigures VerifyBudget(WireBudget budget, Action steps) => _budgets.Verify(budget, steps);

    /// <summary>Checks all that is sent while time passes, as in <see cref="Advance"/>.</summary>
    /// <returns>What was sent.</returns>
    /// <exception cref="UiTestException">
    /// It is over the budget. The message lists the frames, and the widgets that changed.
    /// </exception>
    public WireFigures VerifyBudget(WireBudget budget, TimeSpan duration) => _budgets.Verify(budget, duration);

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
    public void Across(Action<ScreenVariant> check, ScreenVariants? variants = null) => _variants.Run(check, variants);
}
