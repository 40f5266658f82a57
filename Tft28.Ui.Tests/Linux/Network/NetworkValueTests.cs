using System.Net;
using System.Text;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Linux;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class NetworkValueTests
{
    [Theory]
    [InlineData("43616665CC81", "Cafe\u0301")]
    [InlineData("436166E9", @"Caf\xE9")]
    [InlineData("41E280AE42", @"A\xE2\x80\xAEB")]
    [InlineData("410A001B42", @"A\x0A\x00\x1BB")]
    [InlineData("2041204220", @"\x20A B\x20")]
    [InlineData("5C784539", @"\\xE9")]
    [InlineData("41EDA080", @"A\xED\xA0\x80")]
    public void A_name_shows_its_invisible_bytes(string bytes, string text) =>
        Assert.Equal(text, new Ssid(Convert.FromHexString(bytes)).ToString());

    [Fact]
    public void Different_names_never_have_the_same_text()
    {
        var random = new Random(1);
        byte[] likely = [.. @"\xE9 0A"u8, 0xE9, 0x0A, 0xC3, 0xA9, 0xE2, 0x80, 0xAE];
        var names = Enumerable
            .Range(0, 20_000 * Fuzz.Times)
            .Select(_ => new Ssid(random.GetItems(likely, random.Next(1, 6))))
            .Distinct()
            .ToList();

        Assert.Equal(names.Count, names.DistinctBy(name => name.ToString()).Count());
        Assert.DoesNotContain(names, name => name.ToString().Any(c => char.IsControl(c) || c == '\u202E'));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(33)]
    public void A_name_has_1_to_32_bytes(int length) =>
        Assert.Throws<ArgumentException>(() => new Ssid(new byte[length]));

    [Fact]
    public void Access_points_make_one_row_for_each_name_and_security()
    {
        var lab = new WifiNetwork(new("Lab"), WifiSecurity.Wpa2);
        var open = lab with { Security = WifiSecurity.Open, Signal = 95 };
        var away = new WifiNetwork(new("Away"), WifiSecurity.Open);

        var rows = WifiNetwork.Merge(
            [open, lab with { Signal = 30, IsConnected = true }, lab with { Signal = 80 }],
            [away, away, lab with { Security = WifiSecurity.Wpa3 }]
        );

        Assert.Equal(
            [lab with { Signal = 80, IsConnected = true, IsSaved = true }, open, away with { IsSaved = true }],
            rows
        );
    }

    [Theory]
    [InlineData(0, 0, WifiSecurity.Open)]
    [InlineData(0, 0x1000, WifiSecurity.Open)]
    [InlineData(1, 0, WifiSecurity.Unsupported)]
    [InlineData(1, 0x188, WifiSecurity.Wpa2)]
    [InlineData(1, 0x588, WifiSecurity.Wpa2)]
    [InlineData(1, 0x488, WifiSecurity.Wpa3)]
    [InlineData(1, 0x288, WifiSecurity.Unsupported)]
    [InlineData(1, 0x888, WifiSecurity.Unsupported)]
    public void The_flags_of_an_access_point_tell_its_security(uint flags, uint rsn, WifiSecurity security) =>
        Assert.Equal(security, NmSnapshot.SecurityOf(flags, rsn));

    [Theory]
    [InlineData("10.1")]
    [InlineData("010.0.0.1")]
    [InlineData("10.0.0.256")]
    [InlineData("167772161")]
    [InlineData("::1")]
    [InlineData("")]
    public void Only_four_plain_numbers_are_an_address(string text) => Assert.Null(AddressRules.Parse(text));

    [Theory]
    [InlineData("24", 24)]
    [InlineData("255.255.254.0", 23)]
    [InlineData("255.255.255.255", 32)]
    [InlineData("255.0.255.0", null)]
    [InlineData("0.0.0.0", null)]
    [InlineData("33", null)]
    public void A_prefix_is_a_length_or_a_mask(string text, int? length) =>
        Assert.Equal(length, AddressRules.ParsePrefix(text));

    [Fact]
    public void Damaged_addresses_are_refused_or_read_as_they_are_written() =>
        Fuzz.Run(5000, Fuzz.Utf8("192.168.1.20", "10.0.0.1"), bytes =>
        {
            var text = Encoding.UTF8.GetString(bytes);
            var address = AddressRules.Parse(text);
            Assert.InRange(AddressRules.ParsePrefix(text) ?? 1, 1, 32);
            Assert.Equal(
                address?.GetAddressBytes(),
                address is null ? null : text.Split('.').Select(byte.Parse).ToArray()
            );
            return address is not null;
        });

    [Theory]
    [InlineData("10.0.0.0", 24, null, false)]
    [InlineData("10.0.0.255", 24, null, false)]
    [InlineData("10.0.0.255", 23, "10.0.1.0", true)]
    [InlineData("10.0.0.0", 31, "10.0.0.1", true)]
    [InlineData("127.0.0.2", 8, null, false)]
    [InlineData("224.0.0.9", 24, null, false)]
    [InlineData("10.0.0.5", 0, null, false)]
    [InlineData("10.0.0.5", 24, "10.0.1.1", false)]
    [InlineData("10.0.0.5", 24, "fd00::1", false)]
    [InlineData("fd00::5", 24, null, false)]
    public void A_fixed_address_is_checked(string address, int prefix, string gateway, bool isValid)
    {
        var error = Record.Exception(() =>
            new FixedAddress(IPAddress.Parse(address), prefix, gateway is null ? null : IPAddress.Parse(gateway))
        );

        Assert.Equal(isValid ? null : typeof(ArgumentException), error?.GetType());
    }

    [Theory]
    [InlineData(WifiSecurity.Wpa2, 'z', 7)]
    [InlineData(WifiSecurity.Wpa2, 'z', 64)]
    [InlineData(WifiSecurity.Wpa2, 'ü', 32)]
    [InlineData(WifiSecurity.Wpa3, 'z', 129)]
    [InlineData(WifiSecurity.Open, 'z', 8)]
    public async Task A_password_that_cannot_be_right_is_refused_and_not_repeated(
        WifiSecurity security,
        char letter,
        int length
    )
    {
        var network = new FakeNetwork(new FakeTimeProvider());
        var password = new string(letter, length);

        var error = await Assert.ThrowsAsync<ArgumentException>(() =>
            network.JoinAsync(new(new("Lab"), security), password, null, TestEnds)
        );

        Assert.DoesNotContain(password, error.ToString());
    }
}
