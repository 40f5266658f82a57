using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>A Wi-Fi network in the list: its signal, its name above its state, and its marks.</summary>
internal sealed class WifiRow : Widget
{
    private readonly SignalBars _signal = new() { VerticalAlignment = Align.Center };
    private readonly Label _name = new()
    {
        MaxLines = 1,
        MinFontSize = 14,
        MayBeCut = true,
    };
    private readonly Label _state = new() { Role = TextRole.Caption, MaxLines = 1 };
    private readonly Icon _mark = new() { Size = 18, VerticalAlignment = Align.Center };
    private readonly Icon _padlock = new()
    {
        Size = 16,
        Foreground = Brush.Muted,
        VerticalAlignment = Align.Center,
    };
    private WifiNetwork? _network;

    public WifiRow()
    {
        var texts = new Column
        {
            Gap = 0,
            Grow = 1,
            VerticalAlignment = Align.Center,
            Margin = new Insets(8, 0, 0, 0),
            Children = { _name, _state },
        };
        _state.Localize(_ => ShowState());
        ChildWidgets.Add(new Row { Gap = 4, Children = { _signal, texts, _mark, _padlock } }.Verbatim());
    }

    public override WidgetDescription Describe() => _name.Describe();

    public void Show(WifiNetwork network)
    {
        _network = network;
        var isInReach =
            network is { Signal: not null } and ({ IsSaved: true } or { Security: not WifiSecurity.Unsupported });
        _signal.Signal = network.Signal;
        _signal.Foreground = network.IsConnected ? Brush.Accent : Brush.Text;
        _name.Text = network.Ssid.ToString();
        _name.Foreground = isInReach ? Brush.Text : Brush.Muted;
        _mark.IsVisible = network.IsConnected || network.IsSaved;
        _mark.Shape = network.IsConnected ? Icons.CheckCircle : Icons.Star;
        _mark.Foreground = network.IsConnected ? Brush.Accent : Brush.Muted;
        _padlock.Shape = network.Security == WifiSecurity.Open ? null : Icons.Lock;
        ShowState();
    }

    private void ShowState() =>
        _state.Text = _network switch
        {
            null => "",
            { IsConnected: true } => Translate("Connected"),
            { Signal: null, IsHidden: false } => Translate("Out of range@@wifi"),
            { IsSaved: true } => Translate("Saved network"),
            { Security: WifiSecurity.Open } => Translate("No password"),
            { Security: WifiSecurity.Wpa2 } => "WPA2",
            { Security: WifiSecurity.Wpa3 } => "WPA3",
            _ => Translate("Not supported"),
        };
}
