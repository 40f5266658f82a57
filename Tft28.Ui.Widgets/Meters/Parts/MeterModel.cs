namespace Tft28.Ui.Widgets;

/// <summary>
/// Turns a meter's latest sample into what it shows: a state, a level, and a number that changes no more often than
/// <see cref="MeterBase.UpdateInterval"/>.
/// </summary>
/// <param name="owner">The meter, whose settings it reads and whose timers it uses.</param>
/// <param name="source">The latest sample.</param>
/// <param name="hasScale">Whether the meter has a scale, and so always a range.</param>
internal sealed class MeterModel(MeterBase owner, SampleSource source, bool hasScale)
{
    /// <summary>
    /// With no range, room is kept for as many whole digits as have been seen, but one wild sample must not shrink the
    /// font for good.
    /// </summary>
    private const int MaxRememberedDigits = 4;
    private const int IdleTicksBeforeRest = 32;

    private TimeSpan? _shownAt;
    private (double Low, double High) _tolerance;
    private int _wholeDigits;
    private IDisposable? _throttleTimer;
    private int _idleTicks;

    public MeterState State { get; private set; }

    public MeterLevel? Level { get; private set; }

    /// <summary>1 above the range, -1 below it, and otherwise 0.</summary>
    public int Side { get; private set; }

    /// <summary>The number on show, while the state is live.</summary>
    public Figure? Figure { get; private set; }

    /// <summary>The sample that <see cref="Figure"/> was made from.</summary>
    public double ShownValue { get; private set; }

    /// <summary>
    /// Where a needle or a bar stands, from 0 to 1. Out of range it is at the end, and with no reading it is nowhere.
    /// </summary>
    public double? Fraction =>
        State switch
        {
            MeterState.Live => owner.Range.FractionOf(source.Value ?? 0),
            MeterState.OverRange => Math.Max(0, owner.Range.IsReversed ? -Side : Side),
            _ => null,
        };

    /// <inheritdoc cref="MeterBase.Text"/>
    public string Text =>
        Figure is { } figure
            ? Si.Join(
                figure.Number.ToText((int)figure.Prefix, owner.NumberFormat, figure.Decimals),
                Si.Symbol(figure.Prefix) + owner.ShownUnit.Symbol
            )
            : owner.Translate(MeterStyles.WordOf(State, Side < 0));

    /// <summary>What the face shows, and the room that it keeps for other values.</summary>
    public Reading Reading =>
        new(
            State,
            Side,
            Figure,
            Notation.Decimals is { } decimals ? _wholeDigits + decimals : Math.Max(owner.Digits, _wholeDigits),
            HasPoint: Notation.Decimals is null ? owner.Digits > 1 : Notation.Decimals > 0,
            HasSign: owner.ShownUnit.ToShown(owner.Range.Lowest) < 0
        );

    /// <summary>The number's. The state and the level go by the program's, so no switch of unit moves them.</summary>
    private Notation Notation => owner.ShownUnit.Notation;

    /// <summary>Forgets what was shown, after a change of settings.</summary>
    /// <param name="centersNumber">Whether no column is kept for the very end of the range.</param>
    public void Reset(bool centersNumber)
    {
        var end = Math.Max(FiniteMagnitude(owner.Minimum), FiniteMagnitude(owner.Maximum));
        _tolerance = (ToleranceAt(owner.Range.Lowest, end), ToleranceAt(owner.Range.Highest, end));

        var unit = owner.ShownUnit;
        var shownEnd = Math.Max(
            FiniteMagnitude(unit.ToShown(owner.Minimum)),
            FiniteMagnitude(unit.ToShown(owner.Maximum))
        );
        var spared = centersNumber ? Notation.LastDigitOf(shownEnd) : 0;
        var widest = Notation.FigureOf(Math.Max(0, shownEnd - spared));
        _wholeDigits = Notation.IsAuto ? 3 : Math.Min(widest.WholeDigits, Si.DigitLimit);
        Figure = null;
        StopThrottling();
    }

    /// <summary>Lets the next number show at once.</summary>
    public void StopThrottling()
    {
        _shownAt = null;
        StopTimer();
    }

    /// <summary>Follows the sample that the source has just read.</summary>
    public void Update()
    {
        var value = source.Value ?? 0;
        var state = source.StateIf(isOutOfRange: SideOf(value) != 0);
        var level = state == MeterState.Live ? LevelOf(value) : null;
        var side = state == MeterState.OverRange ? SideOf(value) : 0;
        if (state != State || level != Level || side != Side)
        {
            State = state;
            Level = level;
            Side = side;
            _shownAt = null;
            owner.OnStateChanged();
        }

        if (state != MeterState.Live)
        {
            Figure = null;
        }
        else if (_shownAt is null || value != ShownValue)
        {
            ShowWhenDue(value);
        }
    }

    private static double FiniteMagnitude(double value) => double.IsFinite(value) ? Math.Abs(value) : 0;

    /// <summary>Zero has no last digit of its own, and noise around it is no fault.</summary>
    private double ToleranceAt(double limit, double end) =>
        owner.Notation.LastDigitOf(double.IsFinite(limit) && limit != 0 ? limit : end) / 2;

    private int SideOf(double value)
    {
        if (value > owner.Range.Highest + _tolerance.High || double.IsPositiveInfinity(value))
        {
            return 1;
        }

        return value < owner.Range.Lowest - _tolerance.Low || double.IsNegativeInfinity(value) ? -1 : 0;
    }

    /// <summary>A level gets worse at once, and better only once the value is clear of the limit.</summary>
    private MeterLevel? LevelOf(double value)
    {
        var plain = ZoneRules.LevelAt(owner.Zones, value, margin: 0);
        if (State != MeterState.Live || !ZoneRules.IsBetter(plain, Level))
        {
            return plain;
        }

        var margin = owner.Hysteresis ?? (2 * owner.Notation.LastDigitOf(value));
        var withMargin = ZoneRules.LevelAt(owner.Zones, value, margin);
        return ZoneRules.IsBetter(withMargin, Level) ? withMargin : Level;
    }

    private void ShowWhenDue(double value)
    {
        var now = owner.Screen?.Clock.Now;
        if (now - _shownAt < owner.UpdateInterval)
        {
            // It repeats, and outlasts short pauses, because starting a timer allocates.
            if (_throttleTimer is null)
            {
                var interval = TimeSpan.FromMilliseconds(Math.Max(4, owner.UpdateInterval.TotalMilliseconds / 4));
                _throttleTimer = owner.Every(interval, OnThrottleTick);
            }

            _idleTicks = 0;
            return;
        }

        var figure = Notation.FigureOf(owner.ShownUnit.ToShown(value), Figure?.Decade);
        ShownValue = value;
        if (figure != Figure || _shownAt is null)
        {
            owner.OnFigureChanging(Figure, figure);
            Figure = figure;
            _shownAt = now;
            if (!hasScale)
            {
                _wholeDigits = Math.Max(_wholeDigits, Math.Min(figure.WholeDigits, MaxRememberedDigits));
            }
        }
    }

    private void OnThrottleTick()
    {
        owner.Read();
        _idleTicks++;
        if (_idleTicks > IdleTicksBeforeRest)
        {
            StopTimer();
        }
    }

    private void StopTimer()
    {
        _throttleTimer?.Dispose();
        _throttleTimer = null;
    }
}
