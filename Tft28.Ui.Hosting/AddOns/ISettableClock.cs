using System.ComponentModel;

namespace Tft28.Ui.Hosting;

/// <summary>The harness's <see cref="TimeProvider"/>, for a package that does not reference the harness.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISettableClock
{
    /// <summary>Steps the wall clock. No time passes.</summary>
    void SetWallClock(DateTimeOffset now);

    /// <summary>Changes the time zone.</summary>
    void SetLocalTimeZone(TimeZoneInfo localTimeZone);
}
