using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>The texts that the network's pages share.</summary>
internal static class NetworkTexts
{
    public static string StatusOf(this Widget widget, NetworkAdapter adapter) =>
        adapter.Status switch
        {
            AdapterStatus.Connected => widget.Translate("Connected"),
            AdapterStatus.Connecting => widget.Translate("Connecting…"),
            AdapterStatus.NoAddress => widget.Translate("No address"),
            _ => adapter.IsWifi ? widget.Translate("Not connected") : widget.Translate("No cable"),
        };

    /// <summary>Says why an attempt has failed.</summary>
    /// <param name="page">Where it was made.</param>
    /// <param name="result">How it ended.</param>
    /// <param name="remedy">The text of a button that offers another try.</param>
    /// <returns>Whether the user chose the remedy.</returns>
    public static Task<bool> ShowFailureAsync(this Page page, ConnectResult result, string? remedy = null)
    {
        var (title, message) = result switch
        {
            ConnectResult.WrongPassword => ("Wrong password", "The network did not accept this password."),
            ConnectResult.NetworkNotFound => ("Network not found", "It is out of range or switched off."),
            ConnectResult.NoCable => ("No cable", "Plug in the network cable first."),
            ConnectResult.NoAddress => ("No address", "The network gave this device no IP address."),
            ConnectResult.AddressInUse => ("Address in use", "Another device has this IP address."),
            ConnectResult.NoGateway => ("No gateway", "The gateway does not answer. Check the addresses."),
            ConnectResult.Unsupported => (
                "Not supported",
                "Enterprise and WEP networks are not supported. Use WPA2 or WPA3 with a password."
            ),
            _ => ("Not connected", "The connection failed. Nothing was changed."),
        };
        var dialog = new MessageDialog(title, message, remedy);
        page.Screen?.GiveFeedback(Feedback.Refusal);
        return page.Navigator.Push(dialog).ResultAsync();
    }

    public static void AddAddress(this AuditTrail trail, string owner, FixedAddress? from, FixedAddress? to) =>
        trail.Add("IP address", $"{owner}: {from?.ToString() ?? "DHCP"}", $"{owner}: {to?.ToString() ?? "DHCP"}");
}
