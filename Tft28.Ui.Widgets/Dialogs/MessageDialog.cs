namespace Tft28.Ui.Widgets;

/// <summary>
/// A message or a question over the page. Its result is true only if the user chose the confirming button.
/// </summary>
public sealed class MessageDialog : Page<bool>
{
    private readonly Button _confirm;
    private readonly IconDisc _sign = new(40, Brush.Danger)
    {
        Shape = Icons.Warning,
        HorizontalAlignment = Align.Start,
        IsVisible = false,
    };

    /// <summary>
    /// Creates a dialog. Push it on the <see cref="Navigator"/>, and await its <see cref="Page{TResult}.ResultAsync"/>.
    /// </summary>
    /// <param name="title">What it is about.</param>
    /// <param name="message">The details, which scroll if they are long.</param>
    /// <param name="confirm">
    /// The text of the button that agrees. With it there is also one that cancels; without, only "OK".
    /// </param>
    /// <param name="cancel">The text of the button that cancels; by default "Cancel".</param>
    public MessageDialog(string title, string message = "", string? confirm = null, string? cancel = null)
    {
        Kind = PageKind.Dialog;
        _confirm = new Button(confirm ?? "OK", () => Close(true)) { Kind = ButtonKind.Primary };
        var refuse = new Button(cancel ?? "Cancel", () => Close(false)) { IsVisible = (confirm ?? cancel) is not null };
        var texts = new Column
        {
            _sign,
            new Label(title) { Role = TextRole.Title },
            new Label(message) { Foreground = Brush.Muted, IsVisible = !string.IsNullOrEmpty(message) },
        };

        // The stock buttons are translated even in a verbatim dialog.
        var buttons = new DialogButtons(
            cancel is null ? refuse.Localize() : refuse,
            confirm is null ? _confirm.Localize() : _confirm
        );

        // The focus starts on the harmless answer, so that a double press of the knob destroys nothing.
        Content = new Column
        {
            Gap = 16,
            Children =
            {
                new ScrollView { Content = texts, Grow = 1 },
                buttons,
            },
        };
        FirstFocus = buttons;
    }

    /// <summary>Whether agreeing stops or destroys something, which colours its button and adds a sign.</summary>
    public bool IsDangerous
    {
        get => _confirm.Kind == ButtonKind.Danger;
        set
        {
            _confirm.Kind = value ? ButtonKind.Danger : ButtonKind.Primary;
            Invalidate(Affects.LayoutOnly);
        }
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(IsDangerous);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        // In landscape the message needs all the height.
        _sign.IsVisible = IsDangerous && limits.MaxHeight > limits.MaxWidth;
        return base.Measure(limits);
    }
}
