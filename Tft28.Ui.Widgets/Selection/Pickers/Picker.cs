using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>Rollers side by side that set the fields of one value. The focus stops at each.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
public abstract class Picker<T> : Widget, IValueInput<T>
    where T : struct
{
    private T _value;
    private T _turnedTo;
    private int _rollersWidth;
    private int _restWidth;

    private protected Picker(T value)
    {
        _value = value;
        this.Localize(_ => ShowValue());
    }

    /// <inheritdoc/>
    public event EventHandler<T>? ValueChanged;

    /// <summary>
    /// The user has stopped turning a roller. It follows every run of <see cref="ValueChanged"/> once, with the last
    /// value: when the finger lifts, or half a second after the last detent.
    /// </summary>
    public event EventHandler<T>? ValueSettled;

    /// <summary>
    /// The value. It is kept as given; the rollers show the nearest that they can, and the user goes on from that.
    /// </summary>
    public T Value
    {
        get => _value;
        set => SetAndShow(ref _value, value);
    }

    private protected CultureInfo Culture => Screen?.Culture ?? CultureInfo.InvariantCulture;

    private int Gap => Theme.Spacing / 2;

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) => properties.Add(Value);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var height = 0;
        _rollersWidth = 0;
        _restWidth = Gap * (ChildWidgets.Count - 1);
        for (var i = 0; i < ChildWidgets.Count; i++)
        {
            var size = MeasureChild(ChildWidgets[i], new(0, Constraints.Unbounded, 0, limits.MaxHeight));
            if (ChildWidgets[i] is Roller<int>)
            {
                _rollersWidth += size.Width;
            }
            else
            {
                _restWidth += size.Width;
            }

            height = Math.Max(height, size.Height);
        }

        return new(_rollersWidth + _restWidth, height);
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var shares = new LengthDistributor(Math.Max(0, Bounds.Width - _restWidth), _rollersWidth);
        var left = 0;
        for (var i = 0; i < ChildWidgets.Count; i++)
        {
            var wanted = ChildWidgets[i].DesiredSize.Width;
            var width = ChildWidgets[i] is Roller<int> ? shares.Take(wanted) : wanted;
            ArrangeChild(ChildWidgets[i], new(left, 0, width, Bounds.Height));
            left += width + Gap;
        }
    }

    /// <summary>
    /// Where the first of some letters stands in a date or time pattern, quoted text aside; past the end if none does.
    /// </summary>
    private protected static int IndexIn(string pattern, string letters)
    {
        var isQuoted = false;
        for (var index = 0; index < pattern.Length; index++)
        {
            if (!isQuoted && letters.Contains(pattern[index], StringComparison.Ordinal))
            {
                return index;
            }

            isQuoted ^= pattern[index] is '\'' or '"';
        }

        return pattern.Length;
    }

    private protected static void ShowRange(
        Roller<int> roller,
        int value,
        int first,
        int last,
        bool wraps,
        int step = 1
    )
    {
        // The value goes first, since new items put the drum in place with no rolling.
        roller.Value = value;
        var range = new NumberRange(first, last, step);
        if (!range.Equals(roller.Items))
        {
            roller.Items = range;
        }

        roller.Wraps = wraps;
    }

    /// <summary>Puts the value on the rollers, and those in the culture's order.</summary>
    private protected abstract void ShowValue();

    /// <summary>The value that the rollers stand for, now that the user has turned one.</summary>
    private protected abstract T ReadRollers(Roller<int> turned);

    private protected Roller<int> CreateRoller(string name, Func<int, string> display, NumberRange? widest = null)
    {
        var roller = new Roller<int>
        {
            Name = name,
            Display = display,
            WidthSamples = widest,
        };
        roller.ValueChanged += (_, _) =>
        {
            var value = ReadRollers(roller);
            _value = value;
            _turnedTo = value;
            ShowValue();
            ValueChanged?.Invoke(this, value);
        };
        roller.ValueSettled += (_, _) => ValueSettled?.Invoke(this, _turnedTo);
        return roller;
    }

    private protected void ShowFields(IEnumerable<Widget?> fields)
    {
        var wanted = fields.OfType<Widget>().ToList();
        if (!ChildWidgets.SequenceEqual(wanted))
        {
            ChildWidgets.Clear();
            wanted.ForEach(ChildWidgets.Add);
        }
    }

    private protected void SetAndShow<TProperty>(
        ref TProperty storage,
        TProperty value,
        [CallerMemberName] string property = ""
    )
    {
        if (Set(ref storage, value, Affects.Nothing, property))
        {
            ShowValue();
        }
    }
}
