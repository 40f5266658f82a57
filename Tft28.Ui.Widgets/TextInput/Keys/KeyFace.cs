namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows a key and holds the focus for it. Its box is the whole cell, gaps included; the grid handles its input.
/// </summary>
internal sealed class KeyFace : Widget
{
    /// <summary>Below this width a key gets thinner gaps and a smaller font.</summary>
    private const int WideKeyWidth = 40;
    private const int IconSide = 22;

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

    /// <summary>The space on each side of the key.</summary>
    public int SideGap
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    public Rect Face => new Insets(SideGap, 2).Deflate(Overhang.Deflate(LocalBounds));

    protected override Rect FocusBounds => Face;

    protected override int FocusRadius => Theme.CornerRadius * (SideGap > 1 ? 4 : 3) / 4;

    public static int SideGapFor(double keyWidth) => keyWidth < WideKeyWidth ? 1 : 2;

    public override WidgetDescription Describe() => new(WidgetRole.Key, Cap.Text, IsSecret: Cap.IsSecret);

    protected override Size Measure(Constraints limits)
    {
        var isWide = SideGap > 1;
        var style = (Cap.Look, isWide) switch
        {
            (KeyLook.Character, true) => Theme.Title,
            (KeyLook.Character, false) => Theme.Body,
            (_, true) => Theme.ControlText,
            _ => Theme.Caption,
        };
        return _label.Measure(
            Cap.Icon is null ? Cap.Text : "",
            style,
            Math.Max(0, limits.MaxWidth - Overhang.Horizontal - (2 * SideGap) - (isWide ? 6 : 2))
        );
    }

    protected override void Arrange() => _label.Arrange(Face, Align.Center);

    protected override void Paint(Painter painter)
    {
        var (fill, foreground) = (Cap.Look, IsPressed) switch
        {
            _ when !IsEffectivelyEnabled => (Theme.Control with { A = 72 }, Theme.Muted),
            (KeyLook.Primary, true) => (Theme.Accent.Mix(Theme.Text, 0.5), Theme.OnAccent),
            (KeyLook.Primary, _) or (_, true) => (Theme.Accent, Theme.OnAccent),
            (KeyLook.Lit, _) => (Theme.Text, Theme.Background),
            (KeyLook.Function, _) => (Theme.Control.Mix(Theme.Muted, 0.22), Theme.Text),
            _ => (Theme.Control, Theme.Text),
        };
        var face = Face;
        painter.FillRoundRect(face, FocusRadius, fill);
        painter.StrokeRoundRect(face, FocusRadius, Theme.OutlineWidth, Theme.Outline);
        painter.DrawText(_label, foreground);
        if (Cap.Icon is { } icon)
        {
            var side = Math.Min(IconSide, Math.Min(face.Width, face.Height) - 4);
            painter.DrawIcon(icon, new(face.Center.X - (side / 2), face.Center.Y - (side / 2), side, side), foreground);
        }
    }

    protected override void OnFocusChanged() => _focusChanged();
}
