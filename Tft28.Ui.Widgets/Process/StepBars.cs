namespace Tft28.Ui.Widgets;

/// <summary>
/// Draws steps as a row of bars. The current one is thicker, and among many also wider, so that its progress shows.
/// </summary>
internal sealed class StepBars(StepMarks marks)
{
    private int Thin => marks.Theme.Px(4);

    private int Thick => Thin + (2 * marks.Theme.Px(3));

    private int MinCurrentWidth => marks.Theme.Px(36);

    /// <summary>The gap gives way first, so that each step keeps a pixel or more.</summary>
    private int Gap => Math.Min(marks.Theme.Px(4), marks.Bounds.Width / Math.Max(1, marks.Count) / 3);

    public Size Measure() => new(Math.Min(marks.Count, 8) * marks.Theme.Px(24), Thick);

    public Rect BoxOf(int step)
    {
        var others = marks.HasCurrent ? marks.Count - 1 : marks.Count;
        var room = marks.Bounds.Width + Gap;
        var pitch = room / marks.Count;
        if (marks.HasCurrent && others > 0 && pitch < MinCurrentWidth + Gap)
        {
            var widened = (room - MinCurrentWidth - Gap) / others;
            pitch = Math.Clamp(widened, Math.Min(pitch, Gap + 1), pitch);
        }

        // Bars that differ by a pixel look uneven, so the current one takes what is left over.
        var rest = room - (others * pitch);
        var left = step * pitch;
        if (!marks.HasCurrent)
        {
            left += rest / 2;
        }
        else if (step > marks.Current)
        {
            left += rest - pitch;
        }

        var isCurrent = step == marks.Current;
        var width = (isCurrent ? rest : pitch) - Gap;
        var height = isCurrent ? Thick : Thin;
        return marks.InFlow(new Rect(left, Align.Center.Offset(marks.Bounds.Height, height), width, height));
    }

    public void Paint(Painter painter)
    {
        var fill = marks.ActualFill;
        for (var step = 0; step < marks.Count; step++)
        {
            var box = BoxOf(step);
            painter.FillRoundRect(box, box.Height, step < marks.Current ? fill : fill.TrackIn(marks.Theme));
            if (step == marks.Current)
            {
                painter.FillRoundRect(DonePartOf(box), box.Height, fill);
            }
        }
    }

    /// <summary>It starts as a dot, which marks the step before it has any progress.</summary>
    private Rect DonePartOf(Rect box)
    {
        var dot = Math.Min(box.Height, box.Width);
        var width = dot + (int)Math.Round((box.Width - dot) * marks.DoneShare);
        return box with { X = marks.IsRightToLeft ? box.Right - width : box.X, Width = width };
    }
}
