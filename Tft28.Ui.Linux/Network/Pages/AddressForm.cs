using System.Net;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>The fields of a fixed address.</summary>
internal sealed class AddressForm : Column
{
    private static readonly KeyboardLayout Keys = new(
        new KeyboardPage("address", "1 2 3", "4 5 6", "7 8 9", ". 0 {backspace} {done}")
    );

    private readonly Action _edited;
    private readonly TextField _address;
    private readonly TextField _mask;
    private readonly TextField _gateway;
    private readonly TextField _firstDns;
    private readonly TextField _secondDns;

    /// <summary>Name servers that another tool has set, beyond the two that have a field.</summary>
    private IPAddress[] _furtherDns = [];

    /// <summary>Fields are compared only at the end, so that the user can change them in any order.</summary>
    private bool _isComparing;

    public AddressForm(Action edited)
    {
        _edited = edited;
        Gap = 4;
        _address = AddField("IP address", FaultOfAddress);
        _mask = AddField("Subnet mask", text => AddressRules.ParsePrefix(text) is null ? AddressRules.NotAMask : null);
        _gateway = AddOptionalField("Gateway", FaultOfGateway);
        _firstDns = AddOptionalField("DNS server", AddressRules.FaultOfDns);
        _secondDns = AddOptionalField("Second DNS server", AddressRules.FaultOfDns);
    }

    public bool IsEdited { get; private set; }

    private int PrefixLength => AddressRules.ParsePrefix(_mask.Value)!.Value;

    public void Fill(FixedAddress? address)
    {
        var dns = address?.Dns ?? [];
        _address.Value = address?.Address.ToString() ?? "";
        _mask.Value = AddressRules.MaskOf(address?.PrefixLength ?? 24).ToString();
        _gateway.Value = address?.Gateway?.ToString() ?? "";
        _firstDns.Value = dns.ElementAtOrDefault(0)?.ToString() ?? "";
        _secondDns.Value = dns.ElementAtOrDefault(1)?.ToString() ?? "";
        _furtherDns = [.. dns.Skip(2).Where(server => AddressRules.FaultOfDns(server) is null)];
    }

    /// <returns>Null if a field is wrong. That field then shows why.</returns>
    public FixedAddress? Read()
    {
        _isComparing = true;
        TextField[] fields = [_mask, _address, _gateway, _firstDns, _secondDns];
        foreach (var field in fields)
        {
            var isValid = field.Commit();
            if (!isValid)
            {
                _isComparing = false;
                field.BringIntoView();
                return null;
            }
        }

        _isComparing = false;
        IPAddress?[] dns = [AddressRules.Parse(_firstDns.Value), AddressRules.Parse(_secondDns.Value), .. _furtherDns];
        var address = AddressRules.Parse(_address.Value)!;
        return new(address, PrefixLength, AddressRules.Parse(_gateway.Value), [.. dns.OfType<IPAddress>()]);
    }

    private string? FaultOfAddress(string text) =>
        AddressRules.Parse(text) is { } address
            ? AddressRules.FaultOfHost(address, _isComparing ? PrefixLength : AddressRules.MaxPrefixLength)
            : AddressRules.NotAnAddress;

    private string? FaultOfGateway(IPAddress gateway) =>
        _isComparing
            ? AddressRules.FaultOfGateway(gateway, AddressRules.Parse(_address.Value)!, PrefixLength)
            : AddressRules.FaultOfHost(gateway, AddressRules.MaxPrefixLength);

    private TextField AddOptionalField(string caption, Func<IPAddress, string?> faultOf)
    {
        var field = AddField(caption, FaultOfText);
        field.Placeholder = "Optional";
        return field;

        string? FaultOfText(string text) =>
            AddressRules.Parse(text) switch
            {
                { } address => faultOf(address),
                null => text == "" ? null : AddressRules.NotAnAddress,
            };
    }

    private TextField AddField(string caption, Func<string, string?> faultOf)
    {
        var field = new TextField(caption)
        {
            Layout = Keys,
            AllowedCharacters = "0123456789.",
            MaxLength = 15,
            Validate = text => faultOf(text) is { } fault ? Translate(fault) : null,
        };
        field.ValueChanged += (_, _) =>
        {
            IsEdited = true;
            _edited();
        };
        Add(field);
        return field;
    }
}
