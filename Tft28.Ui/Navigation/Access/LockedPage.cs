namespace Tft28.Ui;

/// <summary>Stands in for a first page that the user may not see. A tap or Enter asks for the log-in.</summary>
internal sealed class LockedPage : Page
{
    public LockedPage(AccessLevel level) => Content = new Sign { RequiredLevel = level };

    /// <summary>It is always locked while it shows, so routing does the asking.</summary>
    private sealed class Sign : Widget
    {
        private readonly TextLayout _caption;
        private Rect _icon;
        private int _captionHeight;

        public Sign()
        {
            _caption = new TextLayout(this);
            IsFocusable = true;
        }

        private int IconSide => Theme.Px(56);

        protected override bool BlocksTouch => true;

        private string Caption => Translate("Log in");

        public override WidgetDescription Describe() => new(WidgetRole.Button, Caption);

        protected override Size Measure(Constraints limits)
        {
            var text = _caption.Measure(Caption, Theme.StyleOf(TextRole.Title), limits.MaxWidth);
            _captionHeight = text.Height;
            return new(Math.Max(text.Width, IconSide), IconSide + Theme.Spacing + text.Height);
        }

        protected override void Arrange()
        {
            var top = (Bounds.Height - IconSide - Theme.Spacing - _captionHeight) / 2;
            _icon = new Rect((Bounds.Width - IconSide) / 2, top, IconSide, IconSide);
            _caption.Arrange(new Rect(0, _icon.Bottom + Theme.Spacing, Bounds.Width, _captionHeight), Align.Center);
        }

        protected override void Paint(Painter painter)
        {
            painter.DrawIcon(Icons.Lock, _icon, Theme.Muted);
            painter.DrawText(_caption, Theme.Text);
        }
    }
}
