namespace Tft28.Ui.Widgets;

/// <summary>The calibration page's cross, and the row of dots that shows how far the user has come.</summary>
internal sealed class CalibrationMarks : Widget
{
    /// <summary>The cross's middle on the screen.</summary>
    public Point? Cross
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    public Brush CrossBrush
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    public int Answered
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    private int Arm => Theme.Px(20);

    private int Ring => Theme.Px(13);

    private int Dot => Theme.Px(6);

    private int DotPitch => Theme.Px(12);

    protected override void Paint(Painter painter)
    {
        if (Cross - ScreenBounds.Origin is not { } at)
        {
            return;
        }

        var middle = new Rect(at.X, at.Y, 1, 1);
        painter.FillRoundRect(middle.Inflate(Ring), Ring, CrossBrush);
        painter.FillRoundRect(middle.Inflate(Ring - 3), Ring - 3, Brush.Background);
        painter.FillRect(new Rect(at.X - Arm, at.Y, (2 * Arm) + 1, 1), Brush.Text);
        painter.FillRect(new Rect(at.X, at.Y - Arm, 1, (2 * Arm) + 1), Brush.Text);
        painter.FillRoundRect(middle.Inflate(2), 2, CrossBrush);

        var left = (Bounds.Width - ((CalibrationAttempt.Targets - 1) * DotPitch) - Dot) / 2;
        for (var i = 0; i < CalibrationAttempt.Targets; i++)
        {
            var dot = new Rect(left + (i * DotPitch), Bounds.Height - Theme.Px(30), Dot, Dot);
            painter.FillRoundRect(dot, Dot / 2, BrushOfDot(i));
        }
    }

    private Brush BrushOfDot(int target) =>
        (target - Answered) switch
        {
            < 0 => Brush.Success,
            0 => Brush.Text,
            _ => Brush.Control,
        };
}
