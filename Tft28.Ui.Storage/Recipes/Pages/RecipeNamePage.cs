using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>Asks for a recipe's name, with the keyboard at hand. Its result is null if the user cancels.</summary>
internal sealed class RecipeNamePage : Page<string?>
{
    public RecipeNamePage(string name, Func<string, string?> faultOf)
    {
        Kind = PageKind.FullScreen;
        Padding = 0;
        IsEditor = true;
        var keyboard = new Keyboard();
        var field = new TextField("Name")
        {
            Value = name,
            MaxLength = RecipeNames.MaxLength,
            Validate = text => faultOf(text) is { } fault ? Translate(fault) : null,
            Keyboard = keyboard,
            Grow = 1,
        };
        field.Submitted += (_, _) => Close(field.Value);
        var cancel = new Button("Cancel", () => Close())
        {
            Icon = Icons.Close,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
            VerticalAlignment = Align.Start,
            Margin = new Insets(0, 20, 0, 0),
        };
        var top = new Row
        {
            Gap = 2,
            Margin = new Insets(6, 4, 0, 0),
            Children = { field, cancel },
        };
        Content = new Body(top, keyboard);
        FirstFocus = keyboard;
    }

    /// <summary>The keyboard keeps its size and place, so no key moves when a message comes.</summary>
    private sealed class Body : Widget
    {
        private readonly Widget _top;
        private readonly Widget _keyboard;

        public Body(Widget top, Widget keyboard)
        {
            _top = top;
            _keyboard = keyboard;
            ChildWidgets.Add(top);
            ChildWidgets.Add(keyboard);
        }

        protected override Size Measure(Constraints limits)
        {
            var room = Math.Max(0, limits.MaxHeight - Theme.TouchTarget - (2 * Theme.Caption.Size));
            var keys = MeasureChild(_keyboard, Constraints.UpTo(new(limits.MaxWidth, room)));
            MeasureChild(_top, Constraints.UpTo(new(limits.MaxWidth, limits.MaxHeight - keys.Height)));
            return new(limits.MaxWidth, limits.MaxHeight);
        }

        protected override void Arrange()
        {
            var keysHeight = _keyboard.DesiredSize.Height;
            ArrangeChild(_top, LocalBounds with { Height = _top.DesiredSize.Height });
            ArrangeChild(_keyboard, new Rect(0, Bounds.Height - keysHeight, Bounds.Width, keysHeight));
        }
    }
}
