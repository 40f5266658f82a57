namespace Oven;

/// <summary>
/// Shows the status bar. While a run is under way and another page covers the home page, it shows the temperature and
/// a stop button instead.
/// </summary>
internal sealed class OvenShell : SystemShell
{
    private readonly Controller _controller;
    private readonly Navigator _navigator;
    private readonly Row _runBar;

    public OvenShell(IServiceProvider services, Controller controller, Navigator navigator)
        : base(services)
    {
        _controller = controller;
        _navigator = navigator;
        _runBar = CreateRunBar();
        this.Bind(controller, (_, _) => ChooseBar());
    }

    protected override void OnAttached() => _navigator.Changed += OnPageChanged;

    protected override void OnDetached() => _navigator.Changed -= OnPageChanged;

    private Row CreateRunBar()
    {
        var icon = new Icon(Icons.Thermometer) { Size = 18, Foreground = Brush.Accent };
        var temperature = new Label
        {
            MaxLines = 1,
            MinFontSize = 12,
            Grow = 1,
        };
        temperature.Bind(_controller, (label, c) => label.Text = this.DescribeCelsius(c.Status.Celsius));

        var stop = new HoldButton("Hold to stop", _controller.Stop) { Width = 150 };
        return new Row
        {
            Height = 44,
            Gap = 2,
            Padding = new Insets(6, 2, 2, 2),
            Background = Brush.Surface,
            Children = { icon, temperature, stop },
        };
    }

    private void OnPageChanged(object? sender, EventArgs e) => ChooseBar();

    private void ChooseBar()
    {
        var isHomeCovered = _navigator.Pages.Skip(1).Any(page => page.Kind == PageKind.Normal);
        Top = _controller.Status.IsActive && isHomeCovered ? _runBar : Bar;
    }
}
