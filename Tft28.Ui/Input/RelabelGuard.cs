namespace Tft28.Ui;

/// <summary>
/// A tap that turns "Next" into "Erase" has made a new control, which takes no touch until the glass shows it. Any
/// other tap holds nothing back, and neither does a text that changes by itself: a quick second tap on "+", or one on a
/// "Stop" that counts seconds, must not be lost.
/// </summary>
internal sealed class RelabelGuard(UiContext context)
{
    private Widget? _tapped;
    private string? _textAtTap;

    public void OnTap(Widget widget)
    {
        _textAtTap = widget.Describe().Text;
        _tapped = widget;
    }

    /// <summary>The last check of a tap: what changes after this frame has changed by itself.</summary>
    public void BeforeFrame()
    {
        HoldIfRelabelled();
        _tapped = null;
        _textAtTap = null;
    }

    public void HoldIfRelabelled()
    {
        if (_tapped is not { } widget || widget.Context != context)
        {
            return;
        }

        try
        {
            if (widget.Describe().Text != _textAtTap)
            {
                widget.HoldTouchesUntilShown();
            }
        }
        catch (Exception error)
        {
            context.Errors.Report(error, widget);
        }
    }
}
