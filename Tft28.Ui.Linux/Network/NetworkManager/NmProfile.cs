using System.Net;
using Tmds.DBus.Protocol;
using Properties = System.Collections.Generic.Dictionary<string, Tmds.DBus.Protocol.VariantValue>;

namespace Tft28.Ui.Linux;

/// <summary>
/// The settings of one of NetworkManager's connection profiles, by section. Whatever is not edited is written back as
/// it was read.
/// </summary>
internal sealed class NmProfile
{
    private const string Connection = "connection";
    private const string Ethernet = "802-3-ethernet";
    private const string Wifi = "802-11-wireless";
    private const string WifiSecuritySection = "802-11-wireless-security";
    private const string Ip4 = "ipv4";

    /// <summary>How long to listen for another device with the fixed address.</summary>
    private const int ConflictMilliseconds = 1000;

    private readonly Dictionary<string, Properties> _sections = [];

    /// <summary>Null until it is saved.</summary>
    public string? Path { get; private init; }

    public string Uuid => Get(Connection, "uuid")!.Value.GetString();

    /// <summary>When it last connected, in Unix seconds.</summary>
    public ulong LastUsed => Get(Connection, "timestamp")?.GetUInt64() ?? 0;

    public bool IsEthernet => Get(Connection, "type")?.GetString() == Ethernet;

    public IEnumerable<string> SectionsWithSecrets => _sections.Keys.Intersect([WifiSecuritySection, "802-1x"]);

    /// <summary>Null unless it joins an access point.</summary>
    public WifiNetwork? Network
    {
        get
        {
            var mode = Get(Wifi, "mode")?.GetString() ?? "infrastructure";
            if (mode != "infrastructure" || Get(Wifi, "ssid") is not { } ssid)
            {
                return null;
            }

            var security = Get(WifiSecuritySection, "key-mgmt")?.GetString() switch
            {
                null => WifiSecurity.Open,
                "wpa-psk" => WifiSecurity.Wpa2,
                "sae" => WifiSecurity.Wpa3,
                _ => WifiSecurity.Unsupported,
            };
            var isHidden = Get(Wifi, "hidden")?.GetBool() ?? false;
            return new(new Ssid(ssid.GetArray<byte>()), security) { IsHidden = isHidden };
        }
    }

    public FixedAddress? Address
    {
        get
        {
            if (Ip4Method != "manual" || ReadAddresses() is not [var first, ..])
            {
                return null;
            }

            return new(IPAddress.Parse(first["address"].GetString()))
            {
                PrefixLength = (int)first["prefix"].GetUInt32(),
                Gateway = AddressRules.Parse(Get(Ip4, "gateway")?.GetString() ?? ""),
                Dns = [.. (Get(Ip4, "dns")?.GetArray<uint>() ?? []).Select(server => new IPAddress(server))],
            };
        }
    }

    private string? Ip4Method => Get(Ip4, "method")?.GetString();

    public static NmProfile ForWifi(WifiNetwork network)
    {
        var profile = Create(Wifi, network.Ssid.ToString());
        profile.Section(Wifi)["ssid"] = VariantValue.Array(network.Ssid.Bytes.ToArray());
        return profile;
    }

    public static NmProfile ForEthernet(string adapter)
    {
        var profile = Create(Ethernet, adapter);
        profile.Section(Connection)["interface-name"] = adapter;
        return profile;
    }

    public static NmProfile Read(Message message, string path)
    {
        var profile = new NmProfile { Path = path };
        var reader = message.GetBodyReader();
        var end = reader.ReadDictionaryStart();
        while (reader.HasNext(end))
        {
            var name = reader.ReadString();
            profile._sections[name] = reader.ReadDictionaryOfStringToVariantValue();
        }

        return profile;
    }

    public void Write(ref MessageWriter writer)
    {
        var start = writer.WriteDictionaryStart();
        foreach (var (name, section) in _sections)
        {
            writer.WriteDictionaryEntryStart();
            writer.WriteString(name);
            NmValues.WriteSettings(ref writer, section.Where(setting => !IsSuperseded(setting.Key, section)));
        }

        writer.WriteDictionaryEnd(start);
    }

    public NmProfile Copy()
    {
        var copy = new NmProfile { Path = Path };
        foreach (var (name, section) in _sections)
        {
            copy._sections[name] = new(section);
        }

        return copy;
    }

    /// <summary>A profile of its own, which never connects by itself, and fails without an IPv4 address.</summary>
    public NmProfile CopyForTrial()
    {
        var trial = Copy();
        trial.Section(Connection)["uuid"] = Guid.NewGuid().ToString();
        trial.Section(Connection)["autoconnect"] = false;
        trial.Section(Connection).Remove("timestamp");
        trial.Section(Ip4)["may-fail"] = false;
        if (Address is not null)
        {
            trial.Section(Ip4)["dad-timeout"] = ConflictMilliseconds;
        }

        return trial;
    }

    /// <summary>Takes over the secrets of a section, but for those that it has.</summary>
    public void AddSecrets(NmProfile secrets, string section)
    {
        foreach (var (key, value) in secrets.Section(section))
        {
            Section(section).TryAdd(key, value);
        }
    }

    public void SetHidden() => Section(Wifi)["hidden"] = true;

    public void SetPassword(string password, WifiSecurity security)
    {
        var section = Section(WifiSecuritySection);
        section["key-mgmt"] = security == WifiSecurity.Wpa3 ? "sae" : "wpa-psk";
        section["psk"] = password;

        // With any flag, NetworkManager would leave the password to a desktop's keyring.
        section["psk-flags"] = 0u;
    }

    public void SetAddress(FixedAddress? address)
    {
        if (address is null && Ip4Method == "auto")
        {
            return;
        }

        var section = Section(Ip4);
        var others = ReadAddresses().Skip(1).Select(other => new Dict<string, VariantValue>(other));
        string[] replaced = ["addresses", "address-data", "gateway", "dns", "dns-data"];
        foreach (var key in replaced)
        {
            section.Remove(key);
        }

        section["method"] = address is null ? "auto" : "manual";
        if (address is null)
        {
            return;
        }

        var first = new Dict<string, VariantValue>
        {
            ["address"] = address.Address.ToString(),
            ["prefix"] = (uint)address.PrefixLength,
        };
        section["address-data"] = new Array<Dict<string, VariantValue>>(others.Prepend(first));
        section["dns"] = VariantValue.Array(address.Dns.Select(InNetworkOrder).ToArray());
        if (address.Gateway is { } gateway)
        {
            section["gateway"] = gateway.ToString();
        }
    }

    private static NmProfile Create(string type, string name)
    {
        var profile = new NmProfile();
        profile.Section(Connection)["type"] = type;
        profile.Section(Connection)["id"] = name;
        profile.Section(Connection)["uuid"] = Guid.NewGuid().ToString();
        profile.Section(Ip4)["method"] = "auto";
        return profile;
    }

    /// <summary>NetworkManager gives both forms, but given both it takes the old one, which holds less.</summary>
    private static bool IsSuperseded(string key, Properties section) =>
        key switch
        {
            "addresses" => section.ContainsKey("address-data"),
            "routes" => section.ContainsKey("route-data"),
            "dns" => section.ContainsKey("dns-data"),
            _ => false,
        };

    private static uint InNetworkOrder(IPAddress address) => BitConverter.ToUInt32(address.GetAddressBytes());

    private List<Properties> ReadAddresses() => Get(Ip4, "address-data")?.GetRecords() ?? [];

    private VariantValue? Get(string section, string key) => _sections.GetValueOrDefault(section)?.Find(key);

    private Properties Section(string name)
    {
        _sections.TryAdd(name, []);
        return _sections[name];
    }
}
