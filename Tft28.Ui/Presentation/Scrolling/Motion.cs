namespace Tft28.Ui;

/// <summary>
/// A hint that what lay in an area of the screen has moved as a whole. It may be wrong: it is only ever checked against
/// pixels.
/// </summary>
internal readonly record struct Motion(Rect Area, Point By)
{
    /// <summary>The hint for two frames that have merged.</summary>
    public Motion Then(Motion next)
    {
        if (next.Area.IsEmpty)
        {
            return this;
        }

        return next.Area == Area ? this with { By = By + next.By } : next;
    }
}
