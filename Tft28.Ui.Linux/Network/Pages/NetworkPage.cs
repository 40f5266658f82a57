using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Shows the device's Wi-Fi and Ethernet.</summary>
public sealed class NetworkPage : Page
{
    /// <summary>Creates the page.</summary>
    public NetworkPage() => Header = new TitleBar("Network").Localize();
}
