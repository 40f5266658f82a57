using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A number that an instrument is set to. A tap or a physical digit opens a pad with unit keys, and the knob edits it
/// in place. Nothing is applied until it is confirmed, and what is out of range or off the step is refused, never
/// adjusted.
/// </summary>
public sealed partial class SetPoint : Control, ICommanded<decimal>
{
    private const decimal Largest = 1_000_000_000_000;
    private const int MaxDecimals = 9;

    private readonly CommandRunner<decimal> _commandRunner;

    /// <summary>Creates a set-point from 0 to 100 in steps of 1.</summary>
    public SetPoint(string caption = "")
    {
        _commandRunner = new(this, RunBusy, RunAndReport, ApplyBindings, value => ValueChanged?.Invoke(this, value));
        _caption = new TextLayout(this) { MinFontSize = 10 };
        ChildWidgets.Add(_digits);
        Caption = caption;
        KeyDown += OnKeyDown;
        this.Localize(setPoint => setPoint.Refresh());
    }

    /// <inheritdoc/>
    public event EventHandler<decimal>? ValueChanged;

    /// <summary>What is set, above the number.</summary>
    public string Caption
    {
        get;
        set => Change(ref field, value ?? "");
    } = "";

    /// <summary>
    /// The confirmed number. Code may set any, and it is shown as it is. Setting it does not disturb an edit.
    /// </summary>
    public decimal Value
    {
        get;
        set => Change(ref field, value);
    }

    /// <summary>The least number that the user can confirm, within ±10¹².</summary>
    public decimal Minimum
    {
        get;
        set => Change(ref field, CheckedLimit(value));
    }

    /// <summary>The greatest number that the user can confirm, within ±10¹².</summary>
    public decimal Maximum
    {
        get;
        set => Change(ref field, CheckedLimit(value));
    } = 100;

    /// <summary>What the user's number must be a multiple of. It is positive, with up to 9 decimals.</summary>
    public decimal Step
    {
        get;
        set =>
            Change(
                ref field,
                value is > 0 and <= Largest && DecimalsOf(value) <= MaxDecimals
                    ? value
                    : throw Unusable(value, $"Use a positive number up to 1e12, with at most {MaxDecimals} decimals.")
            );
    } = 1;

    /// <summary>
    /// How many decimals are shown at least, from 0 to 9. More are shown if the step or the value has them.
    /// </summary>
    public int Decimals
    {
        get;
        set =>
            Change(
                ref field,
                value is >= 0 and <= MaxDecimals ? value : throw Unusable(value, $"Use 0 to {MaxDecimals}.")
            );
    }

    /// <summary>
    /// The unit of all these numbers, such as <c>V</c>, <c>mA</c> or <c>°C</c>. Changing it cancels an edit.
    /// </summary>
    public string Unit
    {
        get;
        set
        {
            if (Change(ref field, value ?? ""))
            {
                IsEditing = false;
                _pad?.Forget();
            }
        }
    } = "";

    /// <summary>How long an edit may lie untouched before it is cancelled, up to a day. It starts as 30 s.</summary>
    public TimeSpan EditTimeout
    {
        get;
        set => Set(ref field, Timeouts.Checked(value, this), Affects.Nothing);
    } = TimeSpan.FromSeconds(30);

    /// <inheritdoc/>
    public Func<decimal, CancellationToken, Task>? Command
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    }

    /// <inheritdoc/>
    public TimeSpan CommandTimeout
    {
        get;
        set => Set(ref field, Timeouts.Checked(value, this), Affects.Nothing);
    } = Timeouts.ForCommand;

    /// <inheritdoc/>
    public decimal? Pending => _commandRunner.Pending;

    internal NumberFormatInfo Format => Screen?.Culture.NumberFormat ?? NumberFormatInfo.InvariantInfo;

    /// <summary>The ends may come in either order, as those of a meter may.</summary>
    internal decimal Low => Math.Min(Minimum, Maximum);

    internal decimal High => Math.Max(Minimum, Maximum);

    internal decimal LargestSize => Math.Max(Math.Abs(Minimum), Math.Abs(Maximum));

    internal string RangeText => Translate("{0} to {1}", TextOf(Low), WithUnit(High));

    private string RangeRefusal => Translate("Only {0} to {1}", TextOf(Low), WithUnit(High));

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Slider, Caption, (double)Value);

    internal string WithUnit(decimal number) => $"{TextOf(number)}\u00A0{Unit}".TrimEnd();

    /// <summary>Why a number cannot be confirmed at this moment, or null if it can.</summary>
    internal string? RefusalOf(decimal number) =>
        Screen is null || !IsEffectivelyEnabled || this.IsHidden() || IsBusy ? Translate("Cannot be changed now")
        : number < Low || number > High ? RangeRefusal
        : number % Step != 0 ? Translate("Only steps of {0}", WithUnit(Step))
        : null;

    /// <summary>Rounding changes nothing here but the trailing zeros that a unit key's factor leaves.</summary>
    internal void Apply(decimal number) => _commandRunner.Request(Math.Round(number, DecimalsOf(Step)));

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties
            .Add(Caption)
            .Add(Value)
            .Add(Pending)
            .Add(Unit)
            .Add(Minimum)
            .Add(Maximum)
            .Add(Step)
            .Add(Decimals)
            .Add(EditTimeout)
            .Add(CommandTimeout);
    }

    /// <inheritdoc/>
    protected override void OnBusyChanged() => Refresh();

    private static int DecimalsOf(decimal number)
    {
        var decimals = 0;
        while (Math.Round(number, decimals) != number)
        {
            decimals++;
        }

        return decimals;
    }

    private int DecimalsShownOf(decimal number) => Math.Max(Math.Max(Decimals, DecimalsOf(Step)), DecimalsOf(number));

    private string TextOf(decimal number, int wholeDigits = 1) =>
        (number < 0 ? Format.NegativeSign : "")
        + Math.Abs(number)
            .ToString($"{new string('0', wholeDigits)}.{new string('0', DecimalsShownOf(number))}", Format);

    private bool Change<T>(ref T storage, T value, [CallerMemberName] string property = "")
    {
        var isChanged = Set(ref storage, value, Affects.Nothing, property);
        if (isChanged)
        {
            Refresh();
        }

        return isChanged;
    }

    private decimal CheckedLimit(decimal limit, [CallerMemberName] string property = "") =>
        Math.Abs(limit) <= Largest
            ? limit
            : throw Unusable(limit, "Keep it within ±1e12, or use a larger unit.", property);

    private ArgumentOutOfRangeException Unusable(
        decimal value,
        string remedy,
        [CallerMemberName] string property = ""
    ) =>
        new(property, string.Create(CultureInfo.InvariantCulture, $"{property} of {this} cannot be {value}. {remedy}"));
}
