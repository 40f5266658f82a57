using System.Collections.Immutable;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>
/// What the meters share: a source, a number with its unit, a range and zones. A reading that is missing, out of range
/// or stale shows a word and a mark in place of its number.
/// </summary>
public abstract class MeterBase : Widget
{
    private const int MaxDecimals = 9;
    private const int MaxZones = 32;
    private const int MaxUnitLength = 32;

    private readonly bool _hasScale;
    private readonly SampleSource _source;
    private readonly MeterModel _model;
    private Notation _notation;
    private UnitChoices _units = UnitChoices.Default;
    private MeterRange _range;

    private protected MeterBase(string caption, bool hasScale)
    {
        _hasScale = hasScale;
        _source = new(this, Read, Watch);
        _model = new(this, _source, hasScale);
        ReadingView = new(this);
        CaptionText = new(this) { MaxLines = 1 };
        _range = hasScale ? new(0, 100) : new(double.NegativeInfinity, double.PositiveInfinity);
        _notation = new(Digits: hasScale ? 3 : 4, Decimals: null, SiPrefix.None, SmallestPrefix: SiPrefix.Femto);
        Caption = caption;
        Restart();
        this.Localize(meter => meter.FollowUnits());
    }

    /// <summary>The feed whose latest sample is shown, in place of a plain <see cref="Value"/>.</summary>
    public Feed? Feed
    {
        get => _source.Feed;
        set
        {
            if (ReportChange(Feed, value))
            {
                _source.Follow(value);
                Restart();
            }
        }
    }

    /// <summary>
    /// The latest sample, in the plain unit; null for none. Setting it clears <see cref="Feed"/>, and counts as a new
    /// sample even if it is equal.
    /// </summary>
    public double? Value
    {
        get => _source.Value;
        set
        {
            ReportChange(Value, value);
            _source.SetValue(value, IsBindingRepeating);
            Read();
        }
    }

    /// <summary>
    /// The age at which the latest sample is stale, or <see cref="Timeout.InfiniteTimeSpan"/> for never. Null, the
    /// default, is 2 s for a feed and never for a plain value. A plain value ages from its assignment, and a bound one
    /// from the last change that its source announced, to any property. It is stale until the first such change.
    /// </summary>
    public TimeSpan? StaleAfter
    {
        get => _source.StaleAfter;
        set
        {
            if (ReportChange(StaleAfter, SampleSource.Checked(this, value, nameof(StaleAfter))))
            {
                _source.StaleAfter = value;
                Read();
            }
        }
    }

    /// <summary>
    /// The least time between two changes of the number, from zero to a minute. A needle, a bar, a change of state and
    /// a change of level never wait.
    /// </summary>
    public TimeSpan UpdateInterval
    {
        get;
        set
        {
            this.Require(value >= TimeSpan.Zero && value <= TimeSpan.FromMinutes(1), value, "zero to a minute");
            Change(ref field, value);
        }
    } = TimeSpan.FromMilliseconds(250);

    /// <summary>A small text that names the reading.</summary>
    public string Caption
    {
        get;
        set => Set(ref field, value ?? "", Affects.Layout);
    } = "";

    /// <summary>
    /// The symbol of the program's unit with no prefix, such as <c>V</c>, of up to 32 characters. The user may read
    /// another: see <see cref="Screen.Units"/>.
    /// </summary>
    public string Unit
    {
        get;
        set
        {
            this.Require((value?.Length ?? 0) <= MaxUnitLength, "so long", "up to 32 characters");
            Change(ref field, value ?? "");
        }
    } = "";

    /// <summary>
    /// Whether it follows <see cref="Screen.Units"/>. With null, the default, it does unless its symbol is ambiguous,
    /// as <c>g</c> and <c>K</c> are.
    /// </summary>
    public bool? ConvertsUnit
    {
        get;
        set => Change(ref field, value);
    }

    /// <summary>
    /// The unit's prefix; by default none. <see cref="SiPrefix.Auto"/> goes up at 1000 and down only below 0.9, so it
    /// does not flicker: 1.001 V is followed by <c>0.999 V</c>, and only 0.899 V shows as <c>899.0 mV</c>.
    /// </summary>
    public SiPrefix Prefix
    {
        get => _notation.Prefix;
        set => Change(ref _notation, _notation with { Prefix = Si.Checked(value) });
    }

    /// <summary>
    /// The smallest prefix that <see cref="SiPrefix.Auto"/> takes. Set it to the sensor's resolution, so that noise
    /// around zero is not magnified.
    /// </summary>
    public SiPrefix SmallestPrefix
    {
        get => _notation.SmallestPrefix;
        set
        {
            this.Require(Si.Checked(value) != SiPrefix.Auto, value, "a fixed prefix");
            Change(ref _notation, _notation with { SmallestPrefix = value });
        }
    }

    /// <summary>
    /// The number of significant digits, from 1 to 15, counted as on a multimeter: a zero before the point is one of
    /// them, and no whole digit is dropped. It is 4 on a readout and 3 on the others. A value is rounded once, a half
    /// away from zero, and never shows as <c>-0.00</c>.
    /// </summary>
    public int Digits
    {
        get => _notation.Digits;
        set
        {
            this.RequireWithin(value, 1, Si.DigitLimit);
            Change(ref _notation, _notation with { Digits = value });
        }
    }

    /// <summary>A fixed number of decimals, from 0 to 9, in place of <see cref="Digits"/>.</summary>
    public int? Decimals
    {
        get => _notation.Decimals;
        set
        {
            this.RequireWithin(value, 0, MaxDecimals);
            Change(ref _notation, _notation with { Decimals = value });
        }
    }

    /// <summary>
    /// The start of the range: by default 0 on a scale, and none on a readout. A value is out of range once it passes
    /// an end by half a last digit.
    /// </summary>
    public double Minimum
    {
        get => _range.Minimum;
        set => Change(ref _range, _range with { Minimum = CheckedEnd(value) });
    }

    /// <summary>
    /// The end of the range: by default 100 on a scale, and none on a readout. Below <see cref="Minimum"/>, it reverses
    /// the scale.
    /// </summary>
    public double Maximum
    {
        get => _range.Maximum;
        set => Change(ref _range, _range with { Maximum = CheckedEnd(value) });
    }

    /// <summary>
    /// Up to 32 zones, which colour and mark a value inside them. Where they overlap, the worst counts. They go by the
    /// latest sample, unrounded.
    /// </summary>
    public ImmutableArray<MeterZone> Zones
    {
        get;
        set
        {
            var zones = value.IsDefault ? [] : value;
            this.Require(zones.Length <= MaxZones, "so many", "up to 32 zones");
            var isSame = zones.AsSpan().SequenceEqual(field.AsSpan());
            if (Set(ref field, isSame ? field : zones, Affects.Layout))
            {
                ZonesByLevel = [.. zones.OrderBy(zone => zone.Level)];
                Restart();
            }
        }
    } = [];

    /// <summary>
    /// How far, in the plain unit, a value must be past a zone's limit before its <see cref="Level"/> gets better. It
    /// gets worse at once. Null, the default, is two of the number's last digit.
    /// </summary>
    public double? Hysteresis
    {
        get;
        set
        {
            this.Require(value is null or (>= 0 and <= double.MaxValue), value, "a finite number from 0 up, or null");
            Change(ref field, value);
        }
    }

    /// <summary>The colour of a readout's number, an arc, a bar or a fill, while the value is in no zone.</summary>
    public Brush? Foreground
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>Whether the reading can be believed.</summary>
    public MeterState State => _model.State;

    /// <summary>The level of the worst zone that a live value lies in, if any.</summary>
    public MeterLevel? Level => _model.Level;

    /// <summary>What a user reads: the number and its unit, such as <c>1.000 V</c>, or the word for a state.</summary>
    public string Text => _model.Text;

    internal NumberFormatInfo NumberFormat => (Screen?.Culture ?? CultureInfo.CurrentCulture).NumberFormat;

    internal Reading Reading => _model.Reading;

    internal Notation Notation => _notation;

    internal MeterUnit ShownUnit { get; private set; }

    internal MeterRange Range => _range;

    /// <summary>The zones in the order to paint them, so that a worse one covers a better.</summary>
    internal ImmutableArray<MeterZone> ZonesByLevel { get; private set; } = [];

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(ReadingView.InkBounds).Union(CaptionText.InkBounds);

    private protected ReadingView ReadingView { get; }

    private protected TextLayout CaptionText { get; }

    /// <inheritdoc cref="MeterModel.Fraction"/>
    private protected double? Fraction => _model.Fraction;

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
            _model.Figure is null ? null : _model.ShownValue
        );

    /// <summary>Looks at the source, and shows what has changed.</summary>
    internal void Read()
    {
        _source.Read();
        _model.Update();
        OnRead();
    }

    internal void OnStateChanged() => Invalidate(Affects.Layout);

    internal void OnFigureChanging(Figure? from, Figure to)
    {
        // The inspector is to blame the value, even where that came from a feed or has waited for its turn.
        ReportChange(from, to, nameof(Value));
        Invalidate(Affects.LayoutOnly);
    }

    /// <inheritdoc/>
    protected override void TranslateTexts(BuiltTexts texts) => Caption = texts.Translate(Caption);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties
            .Add(Caption)
            .Add(Value)
            .Add(Unit)
            .Add(ConvertsUnit)
            .Add(State)
            .Add(Level)
            .Add(Minimum)
            .Add(Maximum)
            .Add(Decimals)
            .Add(Digits)
            .Add(Prefix)
            .Add(SmallestPrefix)
            .Add(Hysteresis)
            .Add(StaleAfter)
            .Add(UpdateInterval)
            .Add(Foreground);

    /// <inheritdoc/>
    protected override void OnAttached() => Read();

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        _source.StopTimers();
        _model.StopThrottling();
    }

    /// <summary>Called after each read of the source, for what moves without waiting.</summary>
    private protected virtual void OnRead() { }

    /// <returns>Its size, which is zero if there is none.</returns>
    private protected Size MeasureCaption(int maxWidth)
    {
        var size = CaptionText.Measure(Caption, Theme.Caption, maxWidth);
        return Caption.Length > 0 ? size : default;
    }

    /// <summary>Forgets what was shown, after a change of settings.</summary>
    private protected void Restart()
    {
        ShownUnit = MeterUnit.Of(this, _units);
        _model.Reset(CentersNumber);
        Read();
    }

    private void FollowUnits() => Change(ref _units, Screen?.Units ?? _units, nameof(Screen.Units));

    /// <summary>Checks the thread and tells the inspector, for a property that has no field here.</summary>
    /// <returns>Whether the value is another.</returns>
    private bool ReportChange<T>(T current, T value, [CallerMemberName] string property = "") =>
        Set(ref current, value, Affects.Nothing, property);

    private void Change<T>(ref T storage, T value, [CallerMemberName] string property = "")
    {
        if (Set(ref storage, value, Affects.Layout, property))
        {
            Restart();
        }
    }

    private double CheckedEnd(double value, [CallerMemberName] string property = "")
    {
        if (_hasScale)
        {
            return RangeMath.Finite(this, value, property);
        }

        this.Require(!double.IsNaN(value), value, "a number or an infinity", property);
        return value;
    }
}
