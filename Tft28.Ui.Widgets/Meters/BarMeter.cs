namespace Tft28.Ui.Widgets;

/// <summary>A horizontal or upright bar with a scale, zones, a held peak and the number.</summary>
public sealed class BarMeter : MeterBase
{
    private readonly MeterScale _scale;
    private readonly PeakTracker _peak;
    private Rect _bar;
    private (double? Value, double? Peak) _fractions;

    /// <summary>Creates a horizontal bar from 0 to 100.</summary>
    public BarMeter(string caption = "")
        : base(caption, hasScale: true)
    {
        _scale = new(this);
        _peak = new(this, OnRead);
    }

    /// <summary>Whether the bar rises from the bottom. A horizontal one runs as the text does.</summary>
    public bool IsUpright
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <summary>Whether there are ticks and labels beside the bar.</summary>
    public bool ShowsScale
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = true;

    /// <summary>
    /// How long the highest sample stays marked; null for no mark, and <see cref="Timeout.InfiniteTimeSpan"/> for until
    /// <see cref="ResetPeak"/>.
    /// </summary>
    public TimeSpan? PeakHold
    {
        get;
        set
        {
            if (Set(ref field, SampleSource.Checked(this, value, nameof(PeakHold)), Affects.Nothing))
            {
                ResetPeak();
            }
        }
    }

    /// <summary>
    /// The peak that is held, if any. It counts every sample, also those between two frames. On a reversed bar it is
    /// the lowest.
    /// </summary>
    public double? Peak => _peak.Peak;

    /// <inheritdoc/>
    protected override Rect PaintBounds
    {
        get
        {
            var bounds = base.PaintBounds;
            foreach (var label in _scale.Labels)
            {
                bounds = bounds.Union(label.InkBounds);
            }

            return bounds;
        }
    }

    private int DefaultLength => Theme.Px(160);

    private int Thickness => Theme.Px(14);

    private int Gap => Theme.Px(2);

    private int MajorTick => Theme.Px(8);

    private int MinorTick => Theme.Px(4);

    private int MaxBandWidth => Theme.Px(6);

    private int LabelHeight => Theme.Px(14);

    private int LabelWidth => Theme.Px(34);

    private int PeakWidth => Theme.Px(3);

    private TextStyle LabelStyle => new(Theme.Px(11));

    private int Length => IsUpright ? _bar.Height : _bar.Width;

    private TextStyle NumberStyle => Theme.Title with { Weight = FontWeight.Regular };

    /// <summary>The bar and all that lies beside it.</summary>
    private int Breadth =>
        this switch
        {
            { ShowsScale: true } => Thickness + Gap + MajorTick + (IsUpright ? LabelWidth : LabelHeight),
            { Zones.IsEmpty: false } => Thickness + Gap + MaxBandWidth,
            _ => Thickness,
        };

    /// <summary>Lets the peak drop to the present value.</summary>
    public void ResetPeak()
    {
        // This checks the thread.
        Invalidate(Affects.Nothing);
        _peak.Reset();
        OnRead();
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(ShowsScale).Add(IsUpright).Add(Peak).Add(PeakHold);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var caption = MeasureCaption(limits.MaxWidth);
        var reading = ReadingView.Measure(NumberStyle);
        return IsUpright
            ? new(
                Math.Max(Breadth, Math.Max(caption.Width, reading.Width)),
                caption.Height + DefaultLength + reading.Height
            )
            : new(
                Math.Max(DefaultLength, caption.Width + Theme.Spacing + reading.Width),
                reading.Height + Gap + Breadth
            );
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var reading = ReadingView.Measure(NumberStyle);
        var before = _bar;
        if (IsUpright)
        {
            ArrangeUpright(reading);
        }
        else
        {
            ArrangeHorizontal(reading);
        }

        if (_bar != before)
        {
            Invalidate(LocalBounds);
        }

        ArrangeScale();
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var foreground = IsEffectivelyEnabled ? Brush.Text : Brush.Muted;
        if (_fractions.Value is { } fraction)
        {
            PaintBar(painter, PixelOf(fraction));
        }
        else
        {
            PaintDashedTrack(painter);
        }

        painter.FillRect(PeakMark(_fractions.Peak), foreground);
        PaintTicks(painter, areMajor: false, Brush.Muted);
        PaintZones(painter);
        PaintTicks(painter, areMajor: true, _fractions.Value is null ? Brush.Muted : foreground);
        _scale.PaintLabels(painter);
        painter.DrawText(CaptionText, Brush.Muted);
        ReadingView.Paint(painter, Level is null ? foreground : this.ForegroundOr(foreground));
    }

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        base.OnDetached();
        _peak.Reset();
    }

    private protected override void OnRead()
    {
        if (PeakHold is { } hold)
        {
            _peak.Sample(hold);
        }

        var before = _fractions;
        _fractions = (
            Fraction,
            PeakHold is not null && Fraction is not null && Peak is { } peak ? Range.FractionOf(peak) : null
        );
        var from = PixelOf(before.Value ?? 0);
        var to = PixelOf(_fractions.Value ?? 0);
        if (from != to)
        {
            Invalidate(Strip(Math.Min(from, to), Math.Max(from, to)));
        }

        if (PeakMark(before.Peak) != PeakMark(_fractions.Peak))
        {
            Invalidate(PeakMark(before.Peak));
            Invalidate(PeakMark(_fractions.Peak));
        }
    }

    private int PixelOf(double fraction) => (int)Math.Round(fraction * Length);

    private Rect Strip(int from, int to) => Strip(from, to, across: 0, Thickness);

    /// <summary>A box by its distances along the bar, and across it towards the scale.</summary>
    private Rect Strip(int from, int to, int across, int breadth) =>
        this.InFlow(
            IsUpright
                ? new(_bar.X + across, _bar.Bottom - to, breadth, to - from)
                : new(_bar.X + from, _bar.Y + across, to - from, breadth)
        );

    private Rect PeakMark(double? fraction)
    {
        if (fraction is not { } peak)
        {
            return default;
        }

        var end = Math.Max(PeakWidth, PixelOf(peak));
        return Strip(end - PeakWidth, end, -Gap, Thickness + (2 * Gap));
    }

    private void ArrangeUpright(Size reading)
    {
        var (width, height) = Bounds.Size;
        var top = MeasureCaption(width).Height;
        CaptionText.Arrange(new(0, 0, width, top), Align.Center);

        var readingBox = new Rect(0, Math.Max(0, height - reading.Height), width, reading.Height);
        var damage = ReadingView.Arrange(readingBox, NumberStyle, Align.Center);
        Invalidate(damage);

        var ends = LabelHeight / 2;
        var left = Math.Clamp((width - Thickness) / 2, 0, Math.Max(0, width - Breadth));
        _bar = new(left, top + ends, Thickness, Math.Max(0, height - top - reading.Height - (2 * ends)));
    }

    /// <summary>The number gets its room before the caption does.</summary>
    private void ArrangeHorizontal(Size reading)
    {
        var (width, height) = Bounds.Size;
        var top = Math.Max(0, (height - reading.Height - Gap - Breadth) / 2);
        var readingWidth = Math.Min(width, reading.Width);
        var caption = MeasureCaption(width - readingWidth - Gap);
        var captionTop = top + ReadingView.BaselineIn(reading) - CaptionText.BaselineIn(caption.Height);
        CaptionText.Arrange(this.InFlow(new(0, captionTop, caption.Width, caption.Height)), Align.Start);

        var readingBox = this.InFlow(new(width - readingWidth, top, readingWidth, reading.Height));
        var damage = ReadingView.Arrange(readingBox, NumberStyle, Align.End);
        Invalidate(damage);

        _bar = new(0, top + reading.Height + Gap, width, Thickness);
    }

    private void ArrangeScale()
    {
        var widest = IsUpright ? LabelWidth : 2 * LabelWidth;
        Span<Size> sizes = stackalloc Size[MeterScale.MaxIntervals + 1];
        _scale.Divide(Length, Length / Theme.Px(IsUpright ? 22 : 36));
        _scale.MeasureLabels(LabelStyle, ShowsScale && Length >= Theme.Px(48) ? widest : 0, sizes);
        var label = 0;
        var free = int.MinValue;
        foreach (var tick in _scale.Ticks)
        {
            if (tick.IsMajor)
            {
                var size = sizes[label];
                var at = PixelOf(tick.Fraction);
                var across = Thickness + Gap + MajorTick;
                var from = IsUpright
                    ? at - (size.Height / 2)
                    : Math.Clamp(at - (size.Width / 2), 0, Math.Max(0, Length - size.Width));
                var to = from + (IsUpright ? size.Height : size.Width);
                var text = _scale.Labels[label];
                label++;
                if (from < free)
                {
                    // Two labels that touched would read as one number.
                    text.Measure("", LabelStyle, 0);
                }
                else
                {
                    free = to + (IsUpright ? 0 : 2 * Gap);
                }

                text.Arrange(
                    IsUpright ? Strip(from, to, across + Gap, size.Width) : Strip(from, to, across, size.Height),
                    Align.Center
                );
            }
        }
    }

    /// <summary>The fill ends square, so that its edge can be read against the scale.</summary>
    private void PaintBar(Painter painter, int end)
    {
        var track = Strip(0, Length);
        var radius = Math.Min(Theme.CornerRadius, Thickness / 3);
        var fill = this.FillOr(Brush.Accent);
        using (painter.Clip(Strip(end, Length)))
        {
            painter.FillRoundRect(track, radius, fill.Tint());
            painter.StrokeRoundRect(track, radius, Theme.OutlineWidth, this.OutlineColor);
        }

        using (painter.Clip(Strip(0, end)))
        {
            painter.FillRoundRect(track, radius, fill);
        }
    }

    /// <summary>For a meter with no reading, where an empty track would read as the minimum.</summary>
    private void PaintDashedTrack(Painter painter)
    {
        var brush = Theme.OutlineWidth > 0 ? Theme.Outline with { A = 128 } : Brush.Control;
        var step = Math.Max(Theme.Px(8), Length / 256);
        for (var at = 0; at < Length; at += step)
        {
            painter.FillRect(Strip(at, Math.Min(Length, at + (step / 2))), brush);
        }
    }

    private void PaintZones(Painter painter)
    {
        for (var level = MeterLevel.Good; level <= MeterLevel.Danger; level++)
        {
            foreach (var zone in Zones)
            {
                if (zone.Level == level)
                {
                    var (from, to) = Range.FractionsOf(zone);
                    var band = Strip(
                        PixelOf(from),
                        PixelOf(to),
                        Thickness + Gap,
                        (int)Math.Round(MaxBandWidth * MeterStyles.WeightOf(level))
                    );
                    var brush = MeterStyles.AsFill(MeterStyles.BrushOf(level));
                    painter.FillRect(band, IsEffectivelyEnabled ? brush : Brush.Control);
                }
            }
        }
    }

    private void PaintTicks(Painter painter, bool areMajor, Brush brush)
    {
        foreach (var tick in ShowsScale ? _scale.Ticks : [])
        {
            if (tick.IsMajor == areMajor)
            {
                var at = Math.Min(PixelOf(tick.Fraction), Length - 1);
                painter.FillRect(Strip(at, at + 1, Thickness + Gap, areMajor ? MajorTick : MinorTick), brush);
            }
        }
    }
}
