using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Tries an address, or DHCP for null.</summary>
/// <returns>What <see cref="ConnectingDialog.RunAsync"/> does.</returns>
internal delegate Task<ConnectResult?> AddressApplier(Page page, FixedAddress? address);

/// <summary>Shows an adapter's address, and lets the user change it. Its result is true if they did.</summary>
internal sealed class AddressPage : Page<bool>
{
    private readonly AddressApplier _apply;
    private readonly FixedAddress? _saved;
    private readonly Switch _automatic = new();
    private readonly SettingRow _automaticRow;
    private readonly Column _facts = new() { Gap = 6, Margin = new Insets(12, 6) };
    private readonly AddressForm _form;
    private readonly Button _applyButton;
    private NetworkAdapter? _adapter;

    public AddressPage(INetwork network, string? adapter, FixedAddress? saved, AddressApplier apply)
    {
        _apply = apply;
        _saved = saved;
        _form = new AddressForm(ShowMode);
        _form.Fill(saved);
        _automatic.Value = saved is null;
        _automatic.ValueChanged += (_, _) => SwitchMode();
        _automaticRow = new SettingRow("Automatic (DHCP)", _automatic);
        _applyButton = new Button("Apply", ApplyAsync) { Kind = ButtonKind.Primary };

        var menu = new Menu { new ServiceNotice(network, Nm.Service.Title), _automaticRow, _form, _facts };
        menu.Grow = 1;
        Header = new TitleBar("IP address");
        Content = new Column { menu, _applyButton };
        FirstFocus = menu;
        this.Bind(network, (_, _) => Show(network.State?.Adapters.FirstOrDefault(other => other.Name == adapter)));
    }

    private bool IsChanged => _automatic.Value ? _saved is not null : _saved is null || _form.IsEdited;

    /// <summary>For a network that has no DHCP, and so can be joined only with a fixed address.</summary>
    public static AddressPage ForJoining(INetwork network, AddressApplier apply)
    {
        var page = new AddressPage(network, adapter: null, saved: null, apply);
        page._automatic.Value = false;
        page._automaticRow.IsVisible = false;
        return page;
    }

    protected override async Task<bool> CanLeaveAsync()
    {
        if (!IsChanged)
        {
            return true;
        }

        var question = new MessageDialog(Translate("Discard the change?"), confirm: Translate("Discard"));
        return await Navigator.Push(question).ResultAsync();
    }

    private void Show(NetworkAdapter? adapter)
    {
        _adapter = adapter;
        ShowMode();
    }

    /// <summary>The address from DHCP is the likeliest start for a fixed one.</summary>
    private void SwitchMode()
    {
        if (_saved is null && !_form.IsEdited && _adapter is { Address: { } address } now)
        {
            _form.Fill(
                new(address)
                {
                    PrefixLength = now.PrefixLength,
                    Gateway = now.Gateway,
                    Dns = now.Dns,
                }
            );
        }

        ShowMode();
    }

    private void ShowMode()
    {
        _form.IsVisible = !_automatic.Value;
        _applyButton.IsVisible = IsChanged;
        var facts = ListFacts().ToList();
        while (_facts.Children.Count > facts.Count)
        {
            _facts.Children.Remove(_facts.Children[^1]);
        }

        foreach (var (index, (name, value)) in facts.Index())
        {
            if (index == _facts.Children.Count)
            {
                _facts.Add(new Fact().Verbatim());
            }

            ((Fact)_facts.Children[index]).Show(name, value);
        }
    }

    private IEnumerable<(string Name, string Value)> ListFacts()
    {
        if (_adapter is null)
        {
            yield break;
        }

        if (_adapter.Address is null)
        {
            yield return (Translate("Status"), this.StatusOf(_adapter));
        }
        else if (_automatic.Value && _saved is null)
        {
            yield return (Translate("IP address"), _adapter.Address.ToString());
            yield return (Translate("Subnet mask"), AddressRules.MaskOf(_adapter.PrefixLength).ToString());
            yield return (Translate("Gateway"), _adapter.Gateway?.ToString() ?? "–");
            yield return (Translate("DNS server"), _adapter.Dns.Count > 0 ? string.Join('\n', _adapter.Dns) : "–");
        }

        yield return (Translate("MAC address"), _adapter.HardwareAddress);
    }

    private async Task ApplyAsync()
    {
        var address = _automatic.Value ? null : _form.Read();
        if (address is null && !_automatic.Value)
        {
            Screen!.GiveFeedback(Feedback.Refusal);
            return;
        }

        var result = await _apply(this, address);
        if (result == ConnectResult.Connected)
        {
            Close(true);
        }
        else if (result is { } failure)
        {
            await this.ShowFailureAsync(failure);
        }
    }

    /// <summary>A name above its value.</summary>
    private sealed class Fact : Column
    {
        private readonly Label _name = new() { Role = TextRole.Caption };
        private readonly Label _value = new();

        public Fact()
        {
            Gap = 0;
            Add(_name);
            Add(_value);
        }

        public void Show(string name, string value)
        {
            _name.Text = name;
            _value.Text = value;
        }
    }
}
