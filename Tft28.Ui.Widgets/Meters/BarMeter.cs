namespace Tft28.Ui.Widgets;

/// <summary>A horizontal or upright bar with a scale, zones, a held peak and the number.</summary>
public sealed class BarMeter : MeterBase
{
    private readonly BarScale _scale;
    private readonly PeakTracker _peak;
    private Rect _bar;
    private double? _fraction;
    private double? _peakFraction;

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
    /// How long the highest sample stays marked, or up to an eighth longer; null for no mark. With
    /// <see cref="Timeout.InfiniteTimeSpan"/> it stays until <see cref="ResetPeak"/>, or until the meter leaves the
    /// screen.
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

    internal int Length => IsUpright ? _bar.Height : _bar.Width;

    internal int Thickness => Theme.Px(14);

    internal int Gap => Theme.Px(2);

    /// <inheritdoc/>
    protected override Rect PaintBounds => base.PaintBounds.Union(_scale.InkBounds);

    private int DefaultLength => Theme.Px(160);

    private int PeakWidth => Theme.Px(3);

    private TextStyle NumberStyle => Theme.Title with { Weight = FontWeight.Regular };

    /// <summary>The bar and all that lies beside it.</summary>
    private int Breadth => Thickness + _scale.Breadth;

    private Rect PeakMark
    {
        get
        {
            if (_peakFraction is not { } peak)
            {
                return default;
            }

            var end = Math.Max(PeakWidth, PixelOf(peak));
            return Strip(end - PeakWidth, end, -Gap, Thickness + (2 * Gap));
        }
    }

    /// <summary>Lets the peak drop to the present value.</summary>
    public void ResetPeak()
    {
        // This checks the thread.
        Invalidate(Affects.Nothing);
        _peak.Reset();
        OnRead();
    }

    internal int PixelOf(double fraction) => (int)Math.Round(fraction * Length);

    /// <summary>A box by its distances along the bar, and across it towards the scale.</summary>
    internal Rect Strip(int from, int to, int across, int breadth) =>
        this.InFlow(
            IsUpright
                ? new(_bar.X + across, _bar.Bottom - to, breadth, to - from)
                : new(_bar.X + from, _bar.Y + across, to - from, breadth)
        );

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

        _scale.Arrange();
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var foreground = this.Dimmed(Brush.Text);
        if (_fraction is { } fraction)
        {
            PaintBar(painter, PixelOf(fraction));
        }
        else
        {
            PaintDashedTrack(painter);
        }

        painter.FillRect(PeakMark, foreground);
        _scale.Paint(painter, majorTicks: _fraction is null ? Brush.Muted : foreground);
        painter.DrawText(CaptionText, Brush.Muted);
        ReadingView.Paint(painter, this.NumberBrush);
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

        var from = PixelOf(_fraction ?? 0);
        _fraction = Fraction;
        var to = PixelOf(_fraction ?? 0);
        if (from != to)
        {
            Invalidate(Strip(Math.Min(from, to), Math.Max(from, to)));
        }

        var oldMark = PeakMark;
        _peakFraction =
            PeakHold is not null && Fraction is not null && Peak is { } peak ? Range.FractionOf(peak) : null;
        if (PeakMark != oldMark)
        {
            Invalidate(oldMark);
            Invalidate(PeakMark);
        }
    }

    private Rect Strip(int from, int to) => Strip(from, to, across: 0, Thickness);

    private void ArrangeUpright(Size reading)
    {
        var (width, height) = Bounds.Size;
        var top = MeasureCaption(width).Height;
        CaptionText.Arrange(new(0, 0, width, top), Align.Center);

        var readingBox = new Rect(0, Math.Max(0, height - reading.Height), width, reading.Height);
        var damage = ReadingView.Arrange(readingBox, NumberStyle, Align.Center);
        Invalidate(damage);

        var ends = _scale.LabelHeight / 2;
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
}
