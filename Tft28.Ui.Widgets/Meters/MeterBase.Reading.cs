using System.Globalization;

namespace Tft28.Ui.Widgets;

// From the latest sample to what is shown.
public abstract partial class MeterBase
{
    /// <summary>
    /// With no range, room is kept for as many whole digits as have been seen, but one wild sample must not shrink the
    /// type for good.
    /// </summary>
    private const int MaxRememberedDigits = 4;
    private const int IdleTicksBeforeRest = 32;

    private Figure? _figure;
    private double _shownValue;
    private TimeSpan? _shownAt;
    private (double Low, double High) _tolerance;
    private int _wholeDigits;
    private int _side;
    private IDisposable? _calmTimer;
    private int _idleTicks;

    /// <summary>Whether the reading can be believed.</summary>
    public MeterState State { get; private set; }

    /// <summary>The level of the worst zone that a live value lies in, if any.</summary>
    public MeterLevel? Level { get; private set; }

    /// <summary>What a user reads: the number and its unit, such as <c>1.000 V</c>, or the word for a state.</summary>
    public string Text =>
        _figure is { } figure
            ? Si.Join(
                figure.Number.ToText((int)figure.Prefix, NumberFormat, figure.Decimals),
                Si.Symbol(figure.Prefix) + Unit
            )
            : Translate(MeterLooks.WordOf(State, _side < 0));

    internal NumberFormatInfo NumberFormat => (Screen?.Culture ?? CultureInfo.CurrentCulture).NumberFormat;

    /// <summary>What the face shows, and the room that it keeps for other values.</summary>
    internal Reading Reading =>
        new(
            State,
            _side,
            _figure,
            Decimals is { } decimals ? _wholeDigits + decimals : Math.Max(Digits, _wholeDigits),
            HasPoint: Decimals is null ? Digits > 1 : Decimals > 0,
            HasSign: Lowest < 0
        );

    /// <summary>
    /// Where a needle or a bar stands, from 0 to 1. Out of range it is at the end, and with no reading it is nowhere.
    /// </summary>
    private protected double? Share =>
        State switch
        {
            MeterState.Live => ShareOf(Value ?? 0),
            MeterState.OverRange => Math.Max(0, IsReversed ? -_side : _side),
            _ => null,
        };

    /// <summary>
    /// Whether no column is kept for the very end of the range: a dial that ends at 100 would hold its number off
    /// centre for one value's sake.
    /// </summary>
    private protected virtual bool CentersNumber => false;

    /// <inheritdoc/>
    public override WidgetDescription Describe() =>
        new(
            WidgetRole.Indicator,
            Caption.Length == 0 ? Text : $"{Caption}: {Text}",
            _figure is null ? null : _shownValue
        );

    internal double ShareOf(double value) => RangeMath.Share(value, Minimum, Maximum);

    /// <summary>Where a zone lies along the scale, the nearer end first.</summary>
    private protected (double From, double To) SharesOf(MeterZone zone) =>
        IsReversed ? (ShareOf(zone.To), ShareOf(zone.From)) : (ShareOf(zone.From), ShareOf(zone.To));

    /// <inheritdoc/>
    protected override void OnAttached() => Read();

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        _source.StopTimers();
        StopCalmTimer();
        _shownAt = null;
    }

    /// <summary>Called after each look at the source, for what moves without waiting.</summary>
    private protected virtual void OnRead() { }

    /// <summary>Forgets the range that the number was in, after a change of settings.</summary>
    private void Restart()
    {
        var end = Math.Max(
            double.IsFinite(Minimum) ? Math.Abs(Minimum) : 0,
            double.IsFinite(Maximum) ? Math.Abs(Maximum) : 0
        );
        _tolerance = (ToleranceAt(Lowest), ToleranceAt(Highest));

        var widest = CentersNumber ? _notation.FigureOf(Math.Max(0, end - LastDigitOf(end))) : _notation.FigureOf(end);
        _wholeDigits = _notation.IsAuto ? 3 : Math.Min(widest.WholeDigits, Si.DigitLimit);
        _figure = null;
        _shownAt = null;
        StopCalmTimer();
        Read();

        // Zero has no last digit of its own, and noise around it is no fault.
        double ToleranceAt(double limit) => LastDigitOf(double.IsFinite(limit) && limit != 0 ? limit : end) / 2;
    }

    private double LastDigitOf(double value)
    {
        var figure = _notation.FigureOf(value);
        return double.Exp10((int)figure.Prefix - figure.Decimals);
    }

    private void Read()
    {
        _source.Read();
        var value = Value ?? 0;
        var side =
            value > Highest + _tolerance.High || double.IsPositiveInfinity(value) ? 1
            : value < Lowest - _tolerance.Low || double.IsNegativeInfinity(value) ? -1
            : 0;
        var state =
            Value is null or double.NaN ? MeterState.NoData
            : _source.IsStale ? MeterState.Stale
            : side != 0 ? MeterState.OverRange
            : MeterState.Live;
        var now = (state, state == MeterState.Live ? LevelOf(value) : null, state == MeterState.OverRange ? side : 0);
        if (now != (State, Level, _side))
        {
            (State, Level, _side) = now;
            _shownAt = null;
            Invalidate(Affects.Layout);
        }

        if (state != MeterState.Live)
        {
            _figure = null;
        }
        else if (_shownAt is null || value != _shownValue)
        {
            ShowWhenDue(value);
        }

        OnRead();
    }

    private void ShowWhenDue(double value)
    {
        var now = Screen?.Clock.Now;
        if (now - _shownAt < UpdateInterval)
        {
            // It repeats, and outlasts short pauses, because starting a timer allocates.
            _calmTimer ??= Every(
                TimeSpan.FromMilliseconds(Math.Max(4, UpdateInterval.TotalMilliseconds / 4)),
                OnCalmTick
            );
            _idleTicks = 0;
            return;
        }

        var figure = _notation.FigureOf(value, _figure?.Decade);
        _shownValue = value;
        if (figure != _figure || _shownAt is null)
        {
            // The inspector is to blame the value, even where that came from a feed or has waited for its turn.
            Differs(_figure, figure, nameof(Value));
            _figure = figure;
            _shownAt = now;
            _wholeDigits = Math.Max(_wholeDigits, _hasScale ? 0 : Math.Min(figure.WholeDigits, MaxRememberedDigits));
            Invalidate(Affects.LayoutOnly);
        }
    }

    private void OnCalmTick()
    {
        Read();
        if (++_idleTicks > IdleTicksBeforeRest)
        {
            StopCalmTimer();
        }
    }

    private void StopCalmTimer()
    {
        _calmTimer?.Dispose();
        _calmTimer = null;
    }

    /// <summary>A level gets worse at once, and better only once the value is clear of the limit.</summary>
    private MeterLevel? LevelOf(double value)
    {
        var plain = ZoneRules.LevelAt(Zones, value, margin: 0);
        if (State != MeterState.Live || !ZoneRules.IsBetter(plain, Level))
        {
            return plain;
        }

        var wary = ZoneRules.LevelAt(Zones, value, Hysteresis ?? (2 * LastDigitOf(value)));
        return ZoneRules.IsBetter(wary, Level) ? wary : Level;
    }
}
