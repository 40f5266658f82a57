using System.Collections;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows one of several contents, chosen from a bar. The others are hidden, so they keep their state and cost no
/// frames. Fill it with <c>new Tabs { new Tab("Status", status), new Tab("Log", log) }</c>.
/// </summary>
public sealed class Tabs : Widget, IValueInput<int>, IEnumerable<Tab>
{
    private readonly TabBar _bar;
    private readonly ScrollView _barView;
    private readonly Stack _contents = [];
    private readonly SelectableIndices _available = new();
    private IDisposable? _confirming;
    private int _value;
    private int _revealed;

    /// <summary>Creates a widget with no tabs.</summary>
    public Tabs()
    {
        _bar = new TabBar(this);
        _barView = new ScrollView
        {
            IsHorizontal = true,
            ShowsIndicator = false,
            FadesEnds = true,
            Content = _bar,
        };
        ChildWidgets.Add(_barView);
        ChildWidgets.Add(_contents);
    }

    /// <summary>
    /// The user has chosen another tab, or the chosen one has been hidden or disabled and has given way.
    /// </summary>
    public event EventHandler<int>? ValueChanged;

    /// <summary>
    /// The index of the chosen tab, from 0. With no tab there, nothing is chosen. A tab that is hidden or disabled
    /// gives way to the next that is neither, or else to the last.
    /// </summary>
    public int Value
    {
        get => _value >= 0 && _value < _bar.Children.Count ? _available.NearestTo(_value) : _value;
        set
        {
            var before = Value;
            if (Set(ref _value, value, Affects.LayoutOnly))
            {
                WipeFrom(before);
                ShowChosen();
            }
        }
    }

    /// <summary>Whether the bar lies below the content, and not above it.</summary>
    public bool IsBarAtBottom
    {
        get;
        init
        {
            field = value;

            // The knob goes by the order of the children.
            ChildWidgets.Move(ChildWidgets.IndexOf(_barView), value ? 1 : 0);
        }
    }

    /// <summary>Space around each tab's content; by default the theme's spacing.</summary>
    public Insets? Padding
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    private Insets ActualPadding => Padding is { } padding ? Theme.Px(padding) : Theme.Spacing;

    /// <summary>Adds a tab after the others. To take it out of the bar again, hide it.</summary>
    public void Add(Tab tab)
    {
        _bar.Children.Add(tab);
        tab.Tabs = this;
        _contents.Add(tab.Holder);
        FollowAvailability();
    }

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Group, Value: Value);

    IEnumerator<Tab> IEnumerable<Tab>.GetEnumerator() => _bar.Children.Cast<Tab>().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => _bar.Children.GetEnumerator();

    internal void Choose(Tab tab) => Choose(_bar.Children.IndexOf(tab));

    internal void FollowAvailability()
    {
        _available.Update(_bar.Children, tab => tab.IsVisible && tab.IsEnabled);
        Invalidate(Affects.LayoutOnly);
        ShowChosen();
        if (Value != _value)
        {
            // Not yet: the caller may be going through all the tabs, and leave the choice as it was.
            _confirming ??= After(TimeSpan.Zero, Confirm);
        }
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Value).Add(IsBarAtBottom).Add(Padding);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var bar = MeasureChild(_barView, limits with { MinHeight = 0 });
        var padding = ActualPadding;
        var content = padding.Inflate(
            MeasureChild(_contents, limits.Deflate(new Insets(0, bar.Height, 0, 0)).Deflate(padding))
        );
        return new(Math.Max(bar.Width, content.Width), bar.Height + content.Height);
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var height = Math.Min(_barView.DesiredSize.Height, Bounds.Height);
        ArrangeChild(_barView, new(0, IsBarAtBottom ? Bounds.Height - height : 0, Bounds.Width, height));
        ArrangeChild(
            _contents,
            ActualPadding.Deflate(new(0, IsBarAtBottom ? 0 : height, Bounds.Width, Bounds.Height - height))
        );
        RevealChosen();
    }

    private void Choose(int index)
    {
        if (index != _value)
        {
            Value = index;
            ValueChanged?.Invoke(this, index);
        }
    }

    private void Confirm()
    {
        _confirming = null;
        Choose(Value);
    }

    private void WipeFrom(int before)
    {
        if (Value != before && !_contents.Bounds.IsEmpty)
        {
            WipeNextFrame(_contents, Value > before ? WipeDirection.Forward : WipeDirection.Back);
        }
    }

    private void ShowChosen()
    {
        for (var index = 0; index < _bar.Children.Count; index++)
        {
            var tab = (Tab)_bar.Children[index];
            tab.Show(index == Value && tab.IsVisible);
        }
    }

    /// <summary>Scrolls the bar alone: a value that changes by itself must not move the page around the tabs.</summary>
    private void RevealChosen()
    {
        if (_revealed != Value && _bar.Children.ElementAtOrDefault(Value) is { IsVisible: true } tab)
        {
            var start = IsRightToLeft ? _bar.Bounds.Width - tab.Bounds.Right : tab.Bounds.X;
            _revealed = Value;
            _barView.Offset = Math.Min(start, Math.Max(_barView.Offset, start + tab.Bounds.Width - Bounds.Width));
        }
    }
}
