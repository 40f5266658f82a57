using System.Globalization;
using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Draws steps as discs on a line: a tick for one that is done, a ring that fills for the current one, and a quiet
/// number for one to come.
/// </summary>
internal sealed class StepDiscs(StepMarks marks)
{
    private readonly List<TextLayout> _numbers = [];

    private Theme Theme => marks.Theme;

    /// <summary>The diameter of the current step. The others are smaller.</summary>
    private int Side => 2 * Theme.Px(13);

    private int Inset => Theme.Px(3);

    private int Stroke => Theme.Px(2);

    public bool FitIn(Constraints limits) =>
        marks.Count > 0 && marks.Count * (Side + Stroke) <= limits.MaxWidth && Side <= limits.MaxHeight;

    public Size Measure()
    {
        var style = new TextStyle(Theme.Px(12), FontWeight.SemiBold);
        Span<char> digits = stackalloc char[4];
        for (var step = 0; step < marks.Count; step++)
        {
            if (step == _numbers.Count)
            {
                _numbers.Add(new TextLayout(marks));
            }

            (step + 1).TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
            _numbers[step].Measure(digits[..length], style, Constraints.Unbounded);
        }

        return new(Side + ((marks.Count - 1) * Theme.Px(44)), Side);
    }

    public void Arrange()
    {
        for (var step = 0; step < marks.Count; step++)
        {
            _numbers[step].Arrange(BoxOf(step), Align.Center);
        }
    }

    public Rect BoxOf(int step)
    {
        var room = marks.Bounds.Width - Side;
        var left = marks.Count > 1 ? (int)((long)room * step / (marks.Count - 1)) : room / 2;
        return marks.InFlow(new Rect(left, Align.Center.Offset(marks.Bounds.Height, Side), Side, Side));
    }

    public void Paint(Painter painter)
    {
        var fill = marks.ActualFill;
        for (var step = 0; step < marks.Count; step++)
        {
            if (step > 0)
            {
                PaintLink(painter, step, step <= marks.Current ? fill : fill.TrackIn(Theme));
            }

            var disc = DiscOf(step);
            if (step < marks.Current)
            {
                painter.FillRoundRect(disc, Side, fill);
                painter.DrawIcon(Icons.Check, disc.Inflate(-Stroke), Theme.TextOn(fill.ColorIn(Theme)));
            }
            else if (step == marks.Current)
            {
                PaintRing(painter, disc, fill);
                painter.DrawText(_numbers[step], marks.Dimmed(Brush.Text));
            }
            else
            {
                painter.StrokeRoundRect(disc, Side, Stroke, fill.TrackIn(Theme));
                painter.DrawText(_numbers[step], Brush.Muted);
            }
        }
    }

    private Rect DiscOf(int step) => step == marks.Current ? BoxOf(step) : BoxOf(step).Inflate(-Inset);

    /// <summary>The line that leads to a step from the one before.</summary>
    private void PaintLink(Painter painter, int step, Brush brush)
    {
        var from = DiscOf(step - 1);
        var to = DiscOf(step);
        var left = Math.Min(from.Right, to.Right) + Stroke;
        var right = Math.Max(from.X, to.X) - Stroke;
        var top = to.Y + ((to.Height - Stroke) / 2);
        painter.FillRoundRect(new(left, top, Math.Max(0, right - left), Stroke), Stroke, brush);
    }

    /// <summary>A thin ring marks the step, and a thick arc over it is the progress.</summary>
    private void PaintRing(Painter painter, Rect disc, Brush fill)
    {
        painter.FillRoundRect(disc, Side, fill.Tint());
        painter.StrokeRoundRect(disc, Side, Theme.Px(1), fill);

        var thickness = Theme.Px(4);
        var center = new Vector2(disc.Center.X, disc.Center.Y);
        painter.DrawArc(center, (Side - thickness) / 2f, thickness, 0, 360 * marks.DoneShare, fill, roundEnds: true);
    }
}
