namespace BenchSupply;

/// <summary>
/// Thins readings to five a second for the stored trend, which spares the card. Of each run it keeps the reading that
/// has moved the furthest, so a surge or a dip is not lost.
/// </summary>
internal sealed class TrendFeed(TimeProvider time, TimeSpan period)
{
    private readonly int _runLength = (int)Math.Ceiling(TimeSpan.FromMilliseconds(200) / period);
    private double _last;
    private double _furthest;
    private int _count;

    public Feed Feed { get; } = new(time);

    public void Add(double reading)
    {
        var isFurther = Math.Abs(reading - _last) > Math.Abs(_furthest - _last);
        if (_count == 0 || isFurther)
        {
            _furthest = reading;
        }

        _count++;
        if (_count == _runLength)
        {
            Feed.Write(_furthest);
            _last = _furthest;
            _count = 0;
        }
    }
}
