using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Shows the device's Wi-Fi and Ethernet, and leads to the Wi-Fi list and to each adapter's address.</summary>
public sealed class NetworkPage : Page
{
    private readonly INetwork _network;
    private readonly AuditTrail _trail;
    private readonly Switch _radio = new() { CommandTimeout = TimeSpan.FromSeconds(30) };
    private readonly SettingRow _radioRow;
    private readonly Label _radioNote = new() { Role = TextRole.Caption, Margin = new Insets(12, 0, 12, 4) };
    private readonly MenuItem _networks;
    private readonly Column _adapters = new() { Gap = 4 };
    private readonly Dictionary<string, MenuItem> _adapterRows = [];
    private readonly Label _note = new() { Foreground = Brush.Muted, Margin = new Insets(12, 8) };

    /// <summary>Creates the page.</summary>
    public NetworkPage(INetwork network, AuditTrail trail, SystemPageOptions options)
    {
        ArgumentNullException.ThrowIfNull(network);
        ArgumentNullException.ThrowIfNull(trail);
        ArgumentNullException.ThrowIfNull(options);
        RequiredLevel = options.NetworkLevel;
        _network = network;
        _trail = trail;
        _radio.Command = SetRadioAsync;
        _radioRow = new SettingRow("Wi-Fi", _radio) { Icon = Icons.Wifi };
        _networks = new MenuItem("", () => Navigator.Push(new WifiPage(network, trail)))
        {
            Icon = Icons.List,
        }.Verbatim();

        Header = new TitleBar("Network");
        Content = new Menu
        {
            new ServiceNotice(network, Nm.Service.Title),
            _radioRow,
            _radioNote,
            _networks,
            _adapters,
            _note,
        };
        FirstFocus = Content;
        _radio.Bind(network, (_, _) => Show(network.State));
    }

    private async Task SetRadioAsync(bool isOn, CancellationToken token)
    {
        try
        {
            await _network.SetRadioAsync(isOn, token);
        }
        catch (SystemServiceException error)
        {
            throw new CommandRefusedException(ServiceMessages.Describe(this, error.Problem, error.Service));
        }
    }

    private void Show(NetworkState? state)
    {
        var radio = state?.Radio ?? WifiRadio.Missing;
        _radioRow.IsVisible = radio != WifiRadio.Missing;
        _radio.Value = radio is WifiRadio.On or WifiRadio.Starting;
        _radioRow.IsEnabled = radio != WifiRadio.Blocked;
        _radioNote.Text = state is null ? "" : ExplainRadio(state);
        _radioNote.IsVisible = _radioNote.Text != "";
        _networks.IsVisible = radio == WifiRadio.On;
        _networks.Text = Translate("Wi-Fi network");
        _networks.Hint = state?.Joined?.Ssid.ToString() ?? Translate("Not connected");

        // A Wi-Fi address belongs to a network, so there is none to set until one is joined.
        var adapters = state?.Adapters ?? [];
        ShowAdapters([.. adapters.Where(adapter => !adapter.IsWifi || adapter.Status != AdapterStatus.Disconnected)]);
        _note.Text = Translate("This device has no network adapter.");
        _note.IsVisible = state is { Adapters: [] };
    }

    private string ExplainRadio(NetworkState state) =>
        state switch
        {
            { Radio: WifiRadio.Blocked } => Translate("A hardware switch keeps Wi-Fi off."),
            { Radio: WifiRadio.Off or WifiRadio.Starting, HasWifiCountry: false } => Translate(
                "No Wi-Fi country is set. Wi-Fi may not work until it is."
            ),
            { Radio: WifiRadio.Starting } => Translate("Wi-Fi is not ready yet."),
            _ => "",
        };

    private void ShowAdapters(List<NetworkAdapter> adapters)
    {
        foreach (var gone in _adapterRows.Keys.Except(adapters.Select(adapter => adapter.Name)).ToList())
        {
            _adapters.Children.Remove(_adapterRows[gone]);
            _adapterRows.Remove(gone);
        }

        var hasManyCables = adapters.Count(adapter => !adapter.IsWifi) > 1;
        foreach (var (index, adapter) in adapters.Index())
        {
            if (!_adapterRows.TryGetValue(adapter.Name, out var row))
            {
                row = new MenuItem("", () => OpenAddress(adapter.Name)).Verbatim();
                _adapterRows[adapter.Name] = row;
                _adapters.Children.Insert(index, row);
            }

            row.Icon = adapter.IsWifi ? Icons.Tune : Icons.Ethernet;
            row.Text = adapter switch
            {
                { IsWifi: true } => Translate("Wi-Fi address"),
                _ when hasManyCables => Translate("Ethernet ({0})", adapter.Name),
                _ => Translate("Ethernet"),
            };
            row.Hint = adapter.Address?.ToString() ?? this.StatusOf(adapter);
        }
    }

    private void OpenAddress(string name)
    {
        if (FindAdapter(name) is { } adapter)
        {
            var page = new AddressPage(_network, name, adapter.Fixed, (page, address) =>
                ApplyAsync(page, name, address)
            );
            Navigator.Push(page);
        }
    }

    private Task<ConnectResult?> ApplyAsync(Page page, string name, FixedAddress? address)
    {
        var before = FindAdapter(name)?.Fixed;
        return ConnectingDialog.RunAsync(page, address?.Address.ToString() ?? "DHCP", SetAsync);

        async Task<ConnectResult> SetAsync(CancellationToken token)
        {
            using var user = ScreenUser.Pin();
            var outcome = await _network.SetAddressAsync(name, address, token);
            if (outcome == ConnectResult.Connected)
            {
                _trail.AddAddress(name, before, address);
            }

            return outcome;
        }
    }

    private NetworkAdapter? FindAdapter(string name) =>
        _network.State?.Adapters.FirstOrDefault(adapter => adapter.Name == name);
}
