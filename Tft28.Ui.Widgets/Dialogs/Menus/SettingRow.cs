namespace Tft28.Ui.Widgets;

/// <summary>
/// A row of a menu that names a setting and holds the widget that changes it: beside the name if both fit, else beneath
/// it.
/// </summary>
public sealed class SettingRow : Widget, ITextual
{
    private readonly MenuRowContent _content = new();
    private bool _isStacked;

    /// <summary>Creates a row.</summary>
    /// <param name="text">The setting's name.</param>
    /// <param name="editor">
    /// A switch, a slider, a dropdown or any other widget. With a <see cref="Widget.Grow"/> it always gets a line to
    /// itself.
    /// </param>
    public SettingRow(string text, Widget editor)
    {
        Text = text;
        Editor = editor;
        ChildWidgets.Add(_content);
        ChildWidgets.Add(editor);
        if (editor is Toggle toggle)
        {
            var tap = new TapGesture();
            tap.Tapped += (_, _) => toggle.ActivateForRow();
            Gestures.Add(tap);
        }
    }

    /// <inheritdoc/>
    public string Text
    {
        get => _content.Text;
        set => _content.Text = value;
    }

    /// <summary>A smaller text beneath the name.</summary>
    public string Hint
    {
        get => _content.Hint;
        set => _content.Hint = value;
    }

    /// <summary>An icon before the name.</summary>
    public IconShape? Icon
    {
        get => _content.Icon;
        set => _content.Icon = value;
    }

    /// <summary>The widget that changes the setting.</summary>
    public Widget Editor { get; }

    /// <inheritdoc/>
    protected override Widget? ActsFor => Editor as Toggle;

    private int Inset => Theme.Px(MenuRowContent.Inset);

    private int AboveName => Theme.Px(6);

    private int AroundEditor => Theme.Px(2);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Group, Text);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) => properties.Add(Text).Add(Hint).Add(Icon);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var room = limits.Deflate(new Insets(Inset, 0)).MaxWidth;
        var loose = new Constraints(0, room, 0, Constraints.Unbounded);
        var name = MeasureChild(_content, loose);
        var editor = MeasureChild(Editor, loose);

        // A name may wrap to make room, but not into a sliver.
        var beside = Math.Max(0, room - editor.Width - Theme.Spacing);
        _isStacked = Editor is { Grow: > 0, IsVisible: true } || beside < Math.Min(name.Width, room * 5 / 8);
        if (_isStacked)
        {
            if (room < Constraints.Unbounded)
            {
                editor = MeasureChild(Editor, loose with { MinWidth = room });
            }

            return new(
                Math.Max(name.Width, editor.Width) + (2 * Inset),
                AboveName + name.Height + AroundEditor + editor.Height + AboveName
            );
        }

        name = MeasureChild(_content, loose with { MaxWidth = beside });
        return new(
            name.Width + Theme.Spacing + editor.Width + (2 * Inset),
            Math.Max(
                MenuRowContent.MinHeightIn(Theme),
                Math.Max(name.Height + (2 * AboveName), editor.Height + (2 * AroundEditor))
            )
        );
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var box = new Insets(Inset, 0).Deflate(LocalBounds);
        var name = _content.DesiredSize;
        var editor = Editor.DesiredSize;
        if (_isStacked)
        {
            ArrangeChild(_content, box with { Y = AboveName, Height = name.Height });
            ArrangeChild(Editor, box with { Y = AboveName + name.Height + AroundEditor, Height = editor.Height });
        }
        else
        {
            ArrangeChild(_content, box with { Width = name.Width });
            ArrangeChild(
                Editor,
                new(box.Right - editor.Width, (box.Height - editor.Height) / 2, editor.Width, editor.Height)
            );
        }
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter) => MenuRowContent.PaintOutline(painter, this);
}
