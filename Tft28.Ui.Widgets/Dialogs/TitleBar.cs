namespace Tft28.Ui.Widgets;

/// <summary>
/// A page's title, with a back button wherever there is a page to go back to. Make it the page's
/// <see cref="Page.Header"/>.
/// </summary>
public sealed class TitleBar : Widget, ITextual
{
    private readonly Button _back;
    private readonly Label _title = new()
    {
        Role = TextRole.Title,
        MaxLines = 1,
        MinFontSize = 14,
        Grow = 1,
    };
    private readonly Row _actions = new() { Gap = 0 };
    private Navigator? _navigator;

    /// <summary>Creates a title bar.</summary>
    public TitleBar(string text = "")
    {
        _back = new Button("", GoBack)
        {
            Name = "Back",
            Icon = Icons.ChevronStart,
            Kind = ButtonKind.Plain,
            IsVisible = false,
        };
        Text = text;
        ChildWidgets.Add(new Row { Gap = 0, Children = { _back, _title, _actions } });
        ShowBack(false);
    }

    /// <inheritdoc/>
    public string Text
    {
        get => _title.Text;
        set => _title.Text = value;
    }

    /// <summary>Buttons, icons or badges at the end of the bar.</summary>
    public WidgetCollection Actions => _actions.Children;

    private bool IsOnSheet => OwningPage?.Kind is PageKind.Dialog or PageKind.Sheet;

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) => properties.Add(Text);

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        _navigator = Screen!.Navigator;
        _navigator.Changed += FollowPages;
        FollowPages(this, EventArgs.Empty);
    }

    /// <inheritdoc/>
    protected override void OnDetached() => _navigator!.Changed -= FollowPages;

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var size = base.Measure(limits);
        return size with { Height = Math.Max(size.Height, Theme.TouchTarget) };
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter) =>
        painter.FillRect(new(0, Bounds.Height - Theme.OutlineWidth, Bounds.Width, Theme.OutlineWidth), Brush.Outline);

    private void GoBack() => RunAndReport(Screen!.Navigator.BackAsync);

    /// <summary>
    /// In the shell the bar speaks for whatever page is current. A page that is sliding out keeps its look.
    /// </summary>
    private void FollowPages(object? sender, EventArgs e)
    {
        var pages = _navigator!.Pages;
        if (OwningPage is not { Closing.IsCancellationRequested: true })
        {
            _back.Icon = IsOnSheet ? Icons.Close : Icons.ChevronStart;
            ShowBack(
                OwningPage is null
                    ? pages.Count(page => page.Kind is PageKind.Normal or PageKind.FullScreen) > 1
                    : pages is [var first, ..] && first != OwningPage
            );
        }
    }

    private void ShowBack(bool isShown)
    {
        _back.IsVisible = isShown;
        _title.Margin = new Insets(isShown ? 0 : 14, 0, 6, 0);
    }
}
