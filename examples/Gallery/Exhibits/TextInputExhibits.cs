using System.Net;
using System.Net.Sockets;

namespace Gallery;

internal static class TextInputExhibits
{
    public static Exhibit[] All =>
        [
            new("TextField", Fields),
            new("Several lines", Notes),
            new("Prompt", Prompt),
            new("Search", Search),
            new("Keyboard", FieldWithKeyboard, FillsPage: true),
            new("Keyboard layout", OwnLayout, FillsPage: true),
            new("NumberPad", Pad, FillsPage: true),
        ];

    private static Column Fields() =>
        [
            new TextField("Network") { Value = "Workshop", MaxLength = 32 },
            new TextField("Password")
            {
                Value = "correct horse",
                IsPassword = true,
                CanReveal = true,
            },
            new TextField("Time server")
            {
                Placeholder = "192.168.0.1",
                Validate = text => IsAddress(text) ? null : "Not an IP address",
            },
        ];

    /// <summary>
    /// .NET also reads "1" as 0.0.0.1, and "010" as 8. An IPv4 address must read back as it was typed.
    /// </summary>
    private static bool IsAddress(string text) =>
        IPAddress.TryParse(text, out var address)
        && (address.AddressFamily == AddressFamily.InterNetworkV6 || address.ToString() == text);

    private static TextField Notes() =>
        new("Shift notes", lines: 4)
        {
            Value = "Filter changed at 6:40.\nThe left door sticks when the oven is hot.",
            MaxLength = 500,
        };

    private static MenuItem Prompt()
    {
        var row = new MenuItem("Host name") { Detail = "oven" };
        row.Clicked += async (_, _) =>
        {
            var options = new PromptOptions
            {
                Value = row.Detail,
                MaxLength = 63,
                Validate = text => text.Length == 0 ? "Enter a name" : null,
            };
            var name = await row.Screen!.Navigator.PromptAsync("Host name", options);
            if (name is not null)
            {
                row.Detail = name;
            }
        };
        return row;
    }

    private static MenuItem Search()
    {
        string[] cities = ["Athens", "Berlin", "İzmir", "Kraków", "Łódź", "Málaga", "São Paulo", "Zürich"];
        var row = new MenuItem("City") { Detail = "Berlin" };
        row.Clicked += async (_, _) =>
        {
            var city = await row.Screen!.Navigator.ChooseAsync("City", cities, current: row.Detail);
            if (city is not null)
            {
                row.Detail = city;
            }
        };
        return row;
    }

    private static Column FieldWithKeyboard()
    {
        var keyboard = new Keyboard { Margin = new Insets(-8, 0), Grow = 1 };
        var search = new TextField("Part") { Placeholder = "Name or number", Keyboard = keyboard };
        return [search, keyboard];
    }

    private static Column OwnLayout()
    {
        var hex = new KeyboardLayout(
            new KeyboardPage("hex", "1 2 3 A B", "4 5 6 C D", "7 8 9 E F", ": 0 {backspace} {done}")
        );
        return
        [
            new TextField("MAC address")
            {
                Value = "B8:27:EB:",
                MaxLength = 17,
                Layout = hex,
            },
        ];
    }

    private static NumberPad Pad()
    {
        var pad = new NumberPad
        {
            Value = 12.5m,
            MaxDigits = 4,
            MaxDecimals = 2,
            AllowsNegative = false,
        };
        pad.ValueChanged += (_, volts) => new Toast($"Limit: {volts} V").Show(pad.Screen!);
        return pad;
    }
}
