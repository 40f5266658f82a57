using System.Text;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>The steps of joining or forgetting a network. Each tells whether it changed anything.</summary>
internal sealed class WifiActions(Page page, INetwork service, AuditTrail trail)
{
    public Task<bool> OpenAsync(WifiNetwork network) =>
        network switch
        {
            { IsSaved: true } => OfferForSavedAsync(network),
            { Security: WifiSecurity.Unsupported } => ExplainAsync(ConnectResult.Unsupported),
            { Signal: null } => ExplainAsync(ConnectResult.NetworkNotFound),
            _ => JoinNewAsync(network),
        };

    public async Task<bool> JoinHiddenAsync()
    {
        var options = new PromptOptions { MaxLength = Ssid.MaxLength, Validate = FaultOfName };
        var name = await page.Navigator.PromptAsync(page.Translate("Name of the hidden network"), options);
        if (name is null)
        {
            return false;
        }

        var hidden = new WifiNetwork(new Ssid(name), WifiSecurity.Open) { IsHidden = true };
        var sheet = new OfferSheet<Func<Task<bool>>>(hidden.Ssid.ToString());
        sheet.Offer("WPA2 password", Icons.Lock, () => JoinNewAsync(hidden with { Security = WifiSecurity.Wpa2 }));
        sheet.Offer("WPA3 password", Icons.Lock, () => JoinNewAsync(hidden with { Security = WifiSecurity.Wpa3 }));
        sheet.Offer("No password", Icons.Unlock, () => JoinNewAsync(hidden));
        return await RunChosenAsync(sheet);
    }

    private string? FaultOfName(string name) =>
        Encoding.UTF8.GetByteCount(name) switch
        {
            0 => page.Translate("Enter the network's name."),
            > Ssid.MaxLength => page.Translate("The name is too long."),
            _ => null,
        };

    private Task<bool> OfferForSavedAsync(WifiNetwork network)
    {
        var sheet = new OfferSheet<Func<Task<bool>>>(network.Ssid.ToString());
        if (!network.IsConnected)
        {
            sheet.Offer("Connect", Icons.Wifi, () => JoinAsync(network, null, null));
        }

        if (network.HasPassword)
        {
            sheet.Offer("Change password", Icons.Key, () => AskForPasswordAsync(network, "", null));
        }

        sheet.Offer("Forget network", Icons.Delete, () => ForgetAsync(network));
        return RunChosenAsync(sheet);
    }

    private async Task<bool> RunChosenAsync(OfferSheet<Func<Task<bool>>> sheet)
    {
        var action = await page.Navigator.Push(sheet).ResultAsync();
        if (action is null)
        {
            return false;
        }

        return await action();
    }

    private Task<bool> JoinNewAsync(WifiNetwork network) =>
        network.HasPassword ? AskForPasswordAsync(network, "", null) : JoinAsync(network, null, null);

    private async Task<bool> AskForPasswordAsync(WifiNetwork network, string typed, FixedAddress? address)
    {
        var options = new PromptOptions
        {
            Value = typed,
            IsPassword = true,
            CanReveal = true,
            MaxLength = WifiPassword.MaxLength,
            Validate = text => WifiPassword.FaultOf(text, network.Security) is { } fault ? page.Translate(fault) : null,
        };
        var password = await page.Navigator.PromptAsync(page.Translate("Wi-Fi password"), options);
        if (password is null)
        {
            return false;
        }

        return await JoinAsync(network, password, address);
    }

    private async Task<bool> JoinAsync(WifiNetwork network, string? password, FixedAddress? address)
    {
        var result = await TryAsync(page, network, password, address);
        return result switch
        {
            null => false,
            ConnectResult.Connected => true,

            // The typed password comes back, since one slip in it is the usual cause.
            ConnectResult.WrongPassword when network.HasPassword => await OfferRemedyAsync(
                result.Value,
                "Try again",
                () => AskForPasswordAsync(network, password ?? "", address)
            ),
            ConnectResult.NoAddress => await OfferRemedyAsync(result.Value, "Set address", () =>
                AskForAddressAsync(network, password)
            ),
            _ => await ExplainAsync(result.Value),
        };
    }

    private async Task<bool> OfferRemedyAsync(ConnectResult failure, string text, Func<Task<bool>> remedy)
    {
        var isChosen = await page.ShowFailureAsync(failure, text);
        if (!isChosen)
        {
            return false;
        }

        return await remedy();
    }

    private Task<bool> AskForAddressAsync(WifiNetwork network, string? password)
    {
        var form = AddressPage.ForJoining(service, (owner, address) => TryAsync(owner, network, password, address));
        return page.Navigator.Push(form).ResultAsync();
    }

    private Task<ConnectResult?> TryAsync(Page owner, WifiNetwork network, string? password, FixedAddress? address)
    {
        var name = network.Ssid.ToString();
        var before = service.State?.Joined?.Ssid.ToString();

        // A network whose name was typed does not know that it is saved.
        var wasSaved = service.State?.Networks.Any(other => other.IsSaved && other.SharesSettingsWith(network))
            ?? false;
        return ConnectingDialog.RunAsync(owner, name, JoinAndRecordAsync);

        async Task<ConnectResult> JoinAndRecordAsync(CancellationToken token)
        {
            using var user = ScreenUser.Pin();
            var result = await service.JoinAsync(network, password, address, token);
            if (result != ConnectResult.Connected)
            {
                return result;
            }

            if (name != before)
            {
                trail.Add("Wi-Fi network", before, name);
            }

            if (password is not null && wasSaved)
            {
                trail.AddSecret("Wi-Fi password");
            }

            if (address is not null)
            {
                trail.AddAddress(name, null, address);
            }

            return result;
        }
    }

    private async Task<bool> ForgetAsync(WifiNetwork network)
    {
        var name = network.Ssid.ToString();
        var question = new MessageDialog(page.Translate("Forget this network?"), name, page.Translate("Forget"))
        {
            IsDangerous = true,
        }.Verbatim();
        var isConfirmed = await page.Navigator.Push(question).ResultAsync();
        if (!isConfirmed)
        {
            return false;
        }

        // It is not cancelled with the page, since the trail must not miss it.
        using var user = ScreenUser.Pin();
        var isForgotten = await page.TryAsync(() => service.ForgetAsync(network));
        if (isForgotten)
        {
            trail.Add("Saved network", name, null);
        }

        return isForgotten;
    }

    private async Task<bool> ExplainAsync(ConnectResult result)
    {
        await page.ShowFailureAsync(result);
        return false;
    }
}
