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

        /// <summary>The fill of a control that is disabled.</summary>
        public Color DisabledFill => widget.Theme.Control with { A = 112 };

        /// <summary>A box that was worked out from left to right, mirrored if the widget runs the other way.</summary>
        public Rect InFlow(Rect box) => widget.IsRightToLeft ? box with { X = widget.Bounds.Width - box.Right } : box;
    }
}
