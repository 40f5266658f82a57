namespace Tft28.Ui;

// Builds the open pages again after their code has changed.
public sealed partial class Navigator
{
    /// <summary>The current page is built at once, and each covered one when it comes back.</summary>
    internal void RebuildPages()
    {
        _stack.ForEach(frame => frame.IsOutdated = true);
        RebuildTopIfOutdated();
    }

    private void RebuildTopIfOutdated()
    {
        if (Top is not { IsOutdated: true, Builder: { } builder, Life: { } life } old)
        {
            return;
        }

        old.IsOutdated = false;
        var frame = Build(builder, Placement.InPlace);
        life.HandOverTo(frame.Life!);
        Open(frame, Placement.InPlace);
        _transition.Finish();
    }
}
