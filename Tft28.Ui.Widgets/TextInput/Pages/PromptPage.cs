namespace Tft28.Ui.Widgets;

/// <summary>A field above a keyboard. Only Done accepts the text.</summary>
internal class PromptPage : Page<string?>
{
    public PromptPage(string title, PromptOptions options)
    {
        Kind = PageKind.FullScreen;
        Padding = 0;
        IsEditor = true;
        var keyboard = new Keyboard();
        var caption = title.Length > 0 ? title : Translate("Enter text");
        Field = new TextField(caption, options.IsMultiline ? TextField.MaxLines : 1)
        {
            Value = options.Value,
            WaitsForDone = true,
            IsPassword = options.IsPassword,
            CanReveal = options.CanReveal,
            IsSecret = options.IsSecret,
            AllowedCharacters = options.AllowedCharacters,
            CapitalizesWords = options.CapitalizesWords,
            Placeholder = options.Placeholder,
            MaxLength = options.MaxLength,
            Validate = options.Validate,
            Layout = options.Layout,
            Keyboard = keyboard,
            Margin = new(6, 4, 6, options.IsMultiline ? 2 : 0),
        };
        Field.View.AddAccessory(KeyGrid.Cancel(Cancel));
        KeyDown += (_, key) => Field.PhysicalKeys.HandleUnfocused(key);
        Content = new Body(Field, keyboard);
        FirstFocus = keyboard;
    }

    public TextField Field { get; }

    /// <summary>A finger gets a caret at once. The knob starts on the keys.</summary>
    public void Open(Navigator navigator, bool isByTouch)
    {
        navigator.Push(this);
        if (isByTouch)
        {
            Field.InputFocus.Take();
        }
    }

    protected override Task<bool> CanLeaveAsync()
    {
        Field.Revert();
        return Task.FromResult(true);
    }

    private void Cancel()
    {
        Field.Revert();
        Close();
    }

    /// <summary>The keyboard's place does not depend on the field, so no key moves when a message comes.</summary>
    private sealed class Body : Widget
    {
        private readonly TextField _field;
        private readonly Widget _keyboard;

        public Body(TextField field, Widget keyboard)
        {
            _field = field;
            _keyboard = keyboard;
            ChildWidgets.Add(field);
            ChildWidgets.Add(keyboard);
        }

        protected override Rect PaintBounds => default;

        protected override Size Measure(Constraints limits)
        {
            var minBoxHeight = _field.IsMultiline ? 2 * Theme.TouchTarget : Theme.TouchTarget;
            var minFieldHeight = minBoxHeight + (2 * Theme.Caption.Size);
            var keys = MeasureChild(
                _keyboard,
                Constraints.UpTo(new(limits.MaxWidth, Math.Max(0, limits.MaxHeight - minFieldHeight)))
            );
            MeasureChild(_field, Constraints.UpTo(new(limits.MaxWidth, limits.MaxHeight - keys.Height)));
            return new(limits.MaxWidth, limits.MaxHeight);
        }

        protected override void Arrange()
        {
            ArrangeChild(_field, new(0, 0, Bounds.Width, _field.DesiredSize.Height));
            ArrangeChild(
                _keyboard,
                Rect.FromEdges(0, Bounds.Height - _keyboard.DesiredSize.Height, Bounds.Width, Bounds.Height)
            );
        }
    }
}
