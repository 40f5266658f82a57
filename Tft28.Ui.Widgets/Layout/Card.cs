namespace Tft28.Ui.Widgets;

/// <summary>A column on a rounded surface, for things that belong together.</summary>
public class Card : Column
{
    /// <summary>Creates an empty card.</summary>
    public Card() => Background = Brush.Surface;

    private protected override Insets ActualPadding => Padding is { } padding ? Theme.Px(padding) : Theme.Spacing;

    private protected override int ActualCornerRadius => Theme.Px(CornerRadius) ?? Theme.CornerRadius;

    private protected override (Brush Brush, int Width) ActualBorder =>
        Border is null ? (Brush.Outline, Theme.OutlineWidth) : base.ActualBorder;
}
