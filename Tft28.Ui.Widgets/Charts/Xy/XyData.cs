using System.Runtime.InteropServices;

namespace Tft28.Ui.Widgets;

/// <summary>A plot's copy of one waveform, or of one set of points.</summary>
internal sealed class XyData
{
    private readonly List<double> _xs = [];
    private readonly List<double> _ys = [];

    /// <summary>Empty for a waveform.</summary>
    public ReadOnlySpan<double> Xs => CollectionsMarshal.AsSpan(_xs);

    public ReadOnlySpan<double> Ys => CollectionsMarshal.AsSpan(_ys);

    public (double Start, double Step)? Waveform { get; private set; }

    public Extremes XExtremes { get; private set; } = Extremes.None;

    public Extremes YExtremes { get; private set; } = Extremes.None;

    public void SetPoints(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        _xs.Clear();
        _ys.Clear();
        _xs.AddRange(x);
        _ys.AddRange(y);
        Waveform = null;
        XExtremes = Extremes.Of(x);
        YExtremes = Extremes.Of(y);
    }

    public void SetWaveform(ReadOnlySpan<double> samples, double start, double step, double end)
    {
        SetPoints([], samples);
        Waveform = (start, step);
        var firstPositive = start > 0 ? start : start + ((Math.Floor(-start / step) + 1) * step);
        XExtremes = Extremes.None.With(start).With(end).With(Math.Min(firstPositive, end));
    }
}
