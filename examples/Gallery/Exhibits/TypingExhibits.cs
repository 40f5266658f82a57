using System.Net;

namespace Gallery;

internal static class TypingExhibits
{
    public static Exhibit[] All =>
    [
        new("TextField", Fields),
        new("Keyboard", FieldWithKeyboard, FillsPage: true),
        new("Keyboard layout", OwnLayout, FillsPage: true),
        new("NumberPad", Pad, FillsPage: true),
    ];

    private static Column Fields() =>
    [
        new TextField("Network") { Value = "Workshop", MaxLength = 32 },
        new TextField("Password") { Value = "correct horse", IsPassword = true },
        new TextField("Time server")
        {
            Placeholder = "192.168.0.1",
            Validate = text => IPAddress.TryParse(text, out _) ? null : "Not an IP address",
        },
    ];

    private static Column FieldWithKeyboard()
    {
        var keyboard = new Keyboard { Margin = new Insets(-8, 0), Grow = 1 };
        var search = new TextField("Part") { Placeholder = "Name or number", Keyboard = keyboard };
        return [search, keyboard];
    }

    private static Column OwnLayout()
    {
        var hex = new KeyboardLayout(new KeyboardPage("hex",
            "1 2 3 A B",
            "4 5 6 C D",
            "7 8 9 E F",
            ": 0 {backspace} {done}"));
        var keyboard = new Keyboard { Layout = hex, Grow = 1 };
        return [new TextField("MAC address") { Value = "B8:27:EB:", MaxLength = 17, Keyboard = keyboard }, keyboard];
    }

    private static Column Pad()
    {
        var limit = new Label("Limit: 12.5 V");
        var pad = new NumberPad { Value = 12.5m, MaxDigits = 4, MaxDecimals = 2, AllowsNegative = false, Grow = 1 };
        pad.ValueChanged += (_, volts) => limit.Text = $"Limit: {volts} V";
        return [limit, pad];
    }
}
