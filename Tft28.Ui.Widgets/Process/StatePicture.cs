namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows one of several widgets, such as icons or images, according to a state. It is as large as the largest of them,
/// so nothing around it moves.
/// </summary>
/// <typeparam name="T">The type of the state, such as an enum or <see cref="bool"/>.</typeparam>
public sealed class StatePicture<T> : Widget
    where T : struct
{
    private readonly Dictionary<T, Widget> _pictures = [];

    /// <summary>Creates one with no pictures, whose state is unknown.</summary>
    public StatePicture()
    {
        Unknown = new UnknownMark();
    }

    /// <summary>The state; null while it is not known.</summary>
    public T? Value
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    /// <summary>
    /// What is shown while <see cref="Value"/> is null or has no picture. By default it is a question mark in a frame.
    /// </summary>
    public Widget Unknown
    {
        get;
        set
        {
            Replace(field, value);
            field = value;
        }
    }

    /// <summary>The picture that is shown now.</summary>
    public Widget Shown => Value is { } state && _pictures.TryGetValue(state, out var picture) ? picture : Unknown;

    /// <summary>The picture of a state. Each state needs a widget of its own.</summary>
    /// <exception cref="KeyNotFoundException">The state that is read has no picture.</exception>
    public Widget this[T state]
    {
        get => _pictures[state];
        set
        {
            Replace(_pictures.GetValueOrDefault(state), value);
            _pictures[state] = value;
        }
    }

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Indicator);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) => properties.Add(Value);

    /// <inheritdoc/>
    protected override void Arrange() => ArrangeChild(Shown, LocalBounds);

    /// <summary>If the new picture is refused, the old one stays.</summary>
    private void Replace(Widget? old, Widget picture)
    {
        ArgumentNullException.ThrowIfNull(picture);
        if (picture == old)
        {
            return;
        }

        ChildWidgets.Add(picture);
        if (old is not null)
        {
            ChildWidgets.Remove(old);
        }
    }
}
