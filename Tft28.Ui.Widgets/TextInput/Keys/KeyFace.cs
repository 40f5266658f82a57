namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows a key and holds the focus for it. Its box is the whole cell, gaps included; the grid handles its input.
/// </summary>
internal sealed class KeyFace : Widget
{
    /// <summary>Below this width a key gets thinner gaps and a smaller font.</summary>
    private const int WideKeyWidth = 40;

    private readonly TextLayout _label;
    private readonly Action _focusChanged;

    public KeyFace(KeyCap cap, Action focusChanged)
    {
        _label = new TextLayout(this) { MinFontSize = 8 };
        _focusChanged = focusChanged;
        IsFocusable = true;
        Cap = cap;
    }

    public KeyCap Cap
    {
        get;
        set
        {
            var old = field;
            field = value;
            if ((old?.Text, old?.Icon, old?.Look) != (value.Text, value.Icon, value.Look))
            {
                Invalidate(Affects.Layout);
            }

            // Finders prefer names, so "1" is the key even while a field shows "1" too.
            Name = value is { Look: KeyLook.Character, Icon: null, IsSecret: false } ? value.Text : null;
            IsEnabled = value.IsEnabled;
        }
    }

    public bool IsPressed
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>The room that the cell has beyond the key, at the ends of a short row.</summary>
    public Insets Overhang
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <summary>The space on each side of the key, in design pixels.</summary>
    public int SideGap
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    public Rect Face => new Insets(Theme.Px(SideGap), Theme.Px(2)).Deflate(Overhang.Deflate(LocalBounds));

    protected override Rect FocusBounds => Face;

    protected override int FocusRadius => Theme.CornerRadius * (SideGap > 1 ? 4 : 3) / 4;

    private int IconSide => Theme.Px(22);

    public static int SideGapFor(double keyWidth) => keyWidth < WideKeyWidth ? 1 : 2;

    public override WidgetDescription Describe() => new(WidgetRole.Key, Cap.Text, IsSecret: Cap.IsSecret);

    protected override Size Measure(Constraints limits)
    {
        var isWide = SideGap > 1;
        var style = (Cap.Look, isWide) switch
        {
            (KeyLook.Character, true) => Theme.Body with { Size = Theme.Title.Size * 6 / 5 },
            (KeyLook.Character, false) => Theme.Body,
            (_, true) => Theme.ControlText,
            _ => Theme.Caption,
        };
        return _label.Measure(
            Cap.Icon is null ? Cap.Text : "",
            style,
            Math.Max(0, limits.MaxWidth - Overhang.Horizontal - (2 * Theme.Px(SideGap)) - (isWide ? 6 : 2))
        );
    }

    protected override void Arrange() => _label.Arrange(Face, Align.Center);

    protected override void Paint(Painter painter)
    {
        var look = CurrentLook();
        var foreground = look.Ink;
        var face = Face;
        look.PaintPlate(painter, face, FocusRadius);
        painter.DrawText(_label, foreground);
        if (Cap.Icon is { } icon)
        {
            var side = Math.Min(IconSide, Math.Min(face.Width, face.Height) - 4);
            painter.DrawIcon(icon, new(face.Center.X - (side / 2), face.Center.Y - (side / 2), side, side), foreground);
        }
    }

    protected override void OnFocusChanged() => _focusChanged();

    /// <summary>A key lights up under the finger, and one that is lit already shows the press.</summary>
    private StateLook CurrentLook()
    {
        if (Cap.Look is KeyLook.Primary or KeyLook.Lit)
        {
            return StateLook.Of(this, IsPressed ? ControlStates.On | ControlStates.Pressed : ControlStates.On);
        }

        var rest = Cap.Look switch
        {
            KeyLook.Character => Brush.Surface,
            KeyLook.Unit => Brush.Accent.Tint(),
            KeyLook.Bare => Brush.None,
            _ => Brush.Control,
        };
        return StateLook.Of(this, StateLook.StatesOf(IsPressed), rest: rest);
    }
}
