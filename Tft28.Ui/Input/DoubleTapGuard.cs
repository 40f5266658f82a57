namespace Tft28.Ui;

/// <summary>
/// A page that comes or goes with no transition is on the glass before the second half of a double tap lands. That half
/// was not aimed at it, and must not confirm a dialog or press what lay behind one.
/// </summary>
internal sealed class DoubleTapGuard
{
    private const int Radius = 40;

    private static readonly TimeSpan Duration = TimeSpan.FromMilliseconds(300);

    private (Point At, TimeSpan Until) _latest;
    private (Point At, TimeSpan Until) _guarded;

    public void NoteTap(Point at, TimeSpan time) => _latest = (at, time + Duration);

    public void NotePageChange() => _guarded = _latest;

    /// <summary>Makes the next tap or press one of its own, however soon it comes.</summary>
    public void Forget() => _guarded = default;

    /// <summary>The time from which a finger that lands on a point is a tap of its own.</summary>
    public TimeSpan EndAt(Point point) => point.DistanceTo(_guarded.At) <= Radius ? _guarded.Until : TimeSpan.Zero;
}
