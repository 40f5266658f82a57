namespace Tft28.Ui.Widgets;

/// <summary>A grid's columns, or its rows: what each track needs, and what it gets.</summary>
internal sealed class GridAxis(Track unlisted)
{
    private readonly List<int> _needs = [];
    private readonly List<long> _starts = [];
    private IReadOnlyList<Track> _tracks = [];
    private int _gap;

    /// <summary>The length at which every track gets what it needs, the stars by their weights.</summary>
    public int Needed
    {
        get
        {
            var (taken, weights) = SumUp();
            var stars = 0L;
            for (var i = 0; i < _needs.Count; i++)
            {
                var weight = this[i].Weight;
                if (weight > 0)
                {
                    stars = Math.Max(stars, ((_needs[i] * weights) + weight - 1) / weight);
                }
            }

            return (int)Math.Min(taken + stars, Constraints.Unbounded);
        }
    }

    private Track this[int index] => index < _tracks.Count ? _tracks[index] : unlisted;

    public void Reset(IReadOnlyList<Track> tracks, int count, int gap, Theme theme)
    {
        _tracks = tracks;
        _gap = gap;
        _needs.Clear();
        for (var i = 0; i < Math.Max(count, tracks.Count); i++)
        {
            _needs.Add(theme.Px(this[i].Pixels ?? 0));
        }
    }

    /// <summary>Whether a child's own size decides the length of these tracks.</summary>
    public bool FollowsContent(int first, int span) => !HasStar(first, span) && HasAuto(first, span);

    public bool HasStar(int first, int span) => Last(first, span, static track => track.Weight > 0) >= 0;

    public bool HasAuto(int first, int span) => Last(first, span, static track => track.IsAuto) >= 0;

    /// <summary>
    /// How much of a length one child may claim for its auto tracks, so that each star keeps a minimum. The stars
    /// never keep over half.
    /// </summary>
    public int RoomForAutos(int length, int minStarLength)
    {
        var kept = 0L;
        for (var i = 0; i < _needs.Count && length < Constraints.Unbounded; i++)
        {
            kept += this[i].Weight > 0 ? (long)minStarLength + _gap : 0;
        }

        return length - (int)Math.Clamp(kept, 0, length / 2);
    }

    /// <summary>
    /// Makes a run of tracks at least this long, by growing its last star or else its last auto track.
    /// </summary>
    public void Require(int first, int span, int length)
    {
        var missing = (long)length - ((span - 1L) * _gap);
        for (var i = first; i < first + span; i++)
        {
            missing -= _needs[i];
        }

        var star = Last(first, span, static track => track.Weight > 0);
        var grows = star >= 0 ? star : Last(first, span, static track => track.IsAuto);
        if (missing > 0 && grows >= 0)
        {
            _needs[grows] += (int)missing;
        }
    }

    /// <summary>Divides a length among the tracks.</summary>
    public void Divide(int length)
    {
        var (taken, weights) = SumUp();
        var distributor = new LengthDistributor(Math.Max(0, length - taken), weights);
        _starts.Clear();
        _starts.Add(0);
        for (var i = 0; i < _needs.Count; i++)
        {
            var own = this[i].Weight > 0 ? distributor.Take(this[i].Weight) : _needs[i];
            _starts.Add(_starts[i] + own + _gap);
        }
    }

    public (int Start, int Length) RangeOf(int first, int span) =>
        (
            (int)Math.Min(_starts[first], Constraints.Unbounded),
            (int)Math.Min(_starts[first + span] - _starts[first] - _gap, Constraints.Unbounded)
        );

    private int Last(int first, int span, Predicate<Track> wanted)
    {
        var i = first + span - 1;
        while (i >= first && !wanted(this[i]))
        {
            i--;
        }

        return i >= first ? i : -1;
    }

    private (long Taken, long Weights) SumUp()
    {
        var taken = Math.Max(0, _needs.Count - 1L) * _gap;
        var weights = 0L;
        for (var i = 0; i < _needs.Count; i++)
        {
            taken += this[i].Weight > 0 ? 0 : _needs[i];
            weights += this[i].Weight;
        }

        return (taken, weights);
    }
}
