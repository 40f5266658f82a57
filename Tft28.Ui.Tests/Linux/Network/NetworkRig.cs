using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;
using Tft28.Ui.Tests.Storing;

namespace Tft28.Ui.Tests.SystemPages;

/// <summary>A program whose home page is the network's.</summary>
internal sealed class NetworkRig(HarnessOptions options = null) : IDisposable
{
    public UiHarness Ui { get; } = UiHarness.Host(AddProgram, options);

    public FakeNetwork Network => Ui.Services.GetRequiredService<FakeNetwork>();

    public string Joined => Network.State.Joined?.Ssid.ToString();

    public NetworkAdapter Ethernet => Network.State.Adapters[^1];

    public string[] Rows => [.. Ui.Find<ListView<WifiNetwork>>().Items.Select(network => network.Ssid.ToString())];

    public void Change(Action<FakeNetwork> change) => Ui.Run(() => change(Network));

    public void Enter(string text)
    {
        Ui.Type(text);
        Ui.PressKey(Key.Enter);
    }

    /// <summary>Lets an attempt end.</summary>
    public void Wait()
    {
        Ui.Advance(TimeSpan.FromSeconds(3));
        Ui.Settle();
    }

    public void Join(string name, string password = "password")
    {
        Ui.Tap(name);
        Enter(password);
        Wait();
    }

    public void Fill(string caption, string text)
    {
        var field = Ui.FindAll<TextField>().Single(field => field.Caption == caption);
        var old = field.Value;
        Ui.ScrollTo(field);
        Ui.Tap(field);
        foreach (var _ in old)
        {
            Ui.PressKey(Key.Backspace);
        }

        Ui.Type(text);
        Ui.Tap("Done");
    }

    public string[] Trail()
    {
        Ui.Advance(TimeSpan.FromSeconds(5));
        return [.. Ui.AuditEntries().Select(entry => $"{entry.Subject}: {entry.From} > {entry.To}")];
    }

    public void Dispose() => Ui.Dispose();

    private static void AddProgram(IServiceCollection services)
    {
        services.AddTft28Ui().UseHomePage<NetworkPage>();
        services.AddTft28Storage("oven").AddSystemPages();
    }
}
