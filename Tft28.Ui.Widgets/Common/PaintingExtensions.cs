namespace Tft28.Ui.Widgets;

/// <summary>What the stock controls share in drawing themselves.</summary>
internal static class PaintingExtensions
{
    extension(Widget widget)
    {
        /// <summary>
        /// The outline fades with its control, since in high contrast little else shows that one is disabled.
        /// </summary>
        public Color OutlineColor =>
            widget.IsEffectivelyEnabled ? widget.Theme.Outline : widget.Theme.Outline with { A = 96 };

        /// <summary>The colour of a disabled control's text and marks, which is dimmer than a caption.</summary>
        public Color DisabledInk => widget.Theme.Muted with { A = 160 };

        /// <summary>
        /// The fill of a field or a track. In the dark it stands back from a button, and two thirds is the share that
        /// stays neutral in RGB565 on a page and on a card.
        /// </summary>
        public Color SoftFill =>
            widget.Theme is { IsLight: false, OutlineWidth: 0 } theme
                ? theme.Control with
                {
                    A = 170,
                }
                : widget.Theme.Control;

        /// <summary>The colour of a control's text where it has no plate.</summary>
        public Color PlainInk => widget.IsEffectivelyEnabled ? widget.Theme.Text : widget.DisabledInk;

        /// <summary>The style of a label's text: its own, scaled to the panel, or else its role's.</summary>
        public TextStyle TextStyleOf(TextStyle? style, TextRole role) =>
            style is { } own ? widget.Theme.Px(own) : widget.Theme.StyleOf(role);

        /// <summary>The colour of a label's text: its own, or else its role's.</summary>
        public Brush TextBrushOf(Brush? foreground, TextRole role)
        {
            if (!widget.IsEffectivelyEnabled)
            {
                return Brush.Muted;
            }

            return foreground ?? (role == TextRole.Caption ? Brush.Muted : Brush.Text);
        }

        /// <summary>A box that was worked out from left to right, mirrored if the widget runs the other way.</summary>
        public Rect InFlow(Rect box) => widget.IsRightToLeft ? box with { X = widget.Bounds.Width - box.Right } : box;
    }
}
