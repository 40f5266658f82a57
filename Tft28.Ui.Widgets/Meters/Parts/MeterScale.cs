using System.Globalization;
using System.Runtime.InteropServices;

namespace Tft28.Ui.Widgets;

/// <summary>A tick at a fraction of a scale. A major one has a text.</summary>
internal readonly record struct ScaleTick(double Fraction, string? Text)
{
    public bool IsMajor => Text is not null;
}

/// <summary>Ticks at round values of a meter's range in the user's unit, and their labels.</summary>
internal sealed class MeterScale(MeterBase owner)
{
    public const int MaxIntervals = 10;

    private const int MinTickGap = 6;

    private readonly List<ScaleTick> _ticks = [];
    private readonly List<TextLayout> _labels = [];
    private (
        double Minimum,
        double Maximum,
        SiPrefix Prefix,
        NumberFormatInfo Format,
        int Length,
        int Intervals
    )? _builtFor;

    public ReadOnlySpan<ScaleTick> Ticks => CollectionsMarshal.AsSpan(_ticks);

    /// <summary>One for each major tick, in their order. Any more are empty.</summary>
    public ReadOnlySpan<TextLayout> Labels => CollectionsMarshal.AsSpan(_labels);

    private double Minimum => owner.ShownUnit.ToShown(owner.Minimum);

    private double Maximum => owner.ShownUnit.ToShown(owner.Maximum);

    private SiPrefix Prefix => owner.ShownUnit.Notation.Prefix;

    /// <summary>Divides a scale of a length in pixels into no more than so many major intervals.</summary>
    /// <returns>Whether the ticks may have changed.</returns>
    public bool Divide(int length, int intervals)
    {
        intervals = Math.Clamp(intervals, 2, MaxIntervals);
        var wanted = (Minimum, Maximum, Prefix, owner.NumberFormat, length, intervals);
        if (_builtFor == wanted)
        {
            return false;
        }

        _builtFor = wanted;
        _ticks.Clear();
        var span = Math.Abs(Maximum - Minimum);
        var end = Math.Max(Math.Abs(Minimum), Math.Abs(Maximum));

        // A range that is empty, or finer than a double can step through, has no ticks.
        if (span is > 1e-30 and < 1e30 && end / span < 1e12)
        {
            AddTicks(span, end, length, intervals);
        }

        return true;
    }

    /// <summary>
    /// Measures each label into <paramref name="sizes"/>. If one is wider than it may be, all are left empty.
    /// With <paramref name="endsOnly"/>, those between the two ends are.
    /// </summary>
    public void MeasureLabels(TextStyle style, int maxWidth, Span<Size> sizes, bool endsOnly = false)
    {
        var count = 0;
        var fits = true;
        foreach (var tick in Ticks)
        {
            if (tick.IsMajor)
            {
                if (count == _labels.Count)
                {
                    _labels.Add(new(owner));
                }

                var text = endsOnly && tick != Ticks[0] && tick != Ticks[^1] ? "" : tick.Text;
                sizes[count] = _labels[count].Measure(text, style, Constraints.Unbounded);
                fits &= sizes[count].Width <= maxWidth;
                count++;
            }
        }

        for (var i = fits ? count : 0; i < _labels.Count; i++)
        {
            _labels[i].Measure("", style, 0);
            _labels[i].Arrange(default, Align.Center);
            sizes[i] = default;
        }
    }

    public void PaintLabels(Painter painter)
    {
        foreach (var label in Labels)
        {
            painter.DrawText(label, Brush.Muted);
        }
    }

    private void AddTicks(double span, double end, int length, int intervals)
    {
        const double Slack = 1e-6;
        var exponent = DecimalNumber.Of(span / intervals).Magnitude;
        var least = (span / intervals / double.Exp10(exponent)) - Slack;
        var step = least switch
        {
            <= 1 => 1,
            <= 2 => 2,
            <= 5 => 5,
            _ => 10,
        };
        if (step == 10)
        {
            step = 1;
            exponent++;
        }

        var major = step * double.Exp10(exponent);
        var room = length * major / span / MinTickGap;
        var parts = (step, room) switch
        {
            (_, >= 10) => 10,
            (2, >= 4) => 4,
            (not 2, >= 5) => 5,
            (not 5, >= 2) => 2,
            _ => 1,
        };
        var minor = major / parts;

        // Labels are in the number's own prefix where that is fixed and suits them. Otherwise each carries the scale's
        // prefix.
        var magnitude = DecimalNumber.Of(end).Magnitude;
        var showsPrefix = Prefix == SiPrefix.Auto || (Prefix == SiPrefix.None && magnitude is < -2 or > 3);
        var prefix = showsPrefix ? Si.PrefixOf(magnitude) : Prefix;
        var first = (long)Math.Ceiling((Math.Min(Minimum, Maximum) / minor) - Slack);
        for (var i = first; i <= (Math.Max(Minimum, Maximum) / minor) + Slack; i++)
        {
            string? text = null;
            if (i % parts == 0)
            {
                var sign = i < 0 ? ReadingMeasurer.Minus : "";
                var number = new DecimalNumber(Math.Abs(i) / parts * step, exponent);
                var symbol = showsPrefix && i != 0 ? Si.Symbol(prefix) : "";
                text = sign + number.ToText((int)prefix, owner.NumberFormat) + symbol;
            }

            _ticks.Add(new(RangeMath.Fraction(i * minor, Minimum, Maximum), text));
        }

        if (owner.Range.IsReversed)
        {
            _ticks.Reverse();
        }
    }
}
