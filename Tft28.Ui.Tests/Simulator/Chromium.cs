using Microsoft.Playwright;

namespace Tft28.Ui.Tests.Simulator;

/// <summary>The Chromium on the PATH, started once for the tests of a class.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private IPlaywright _playwright;
    private IBrowser _browser;

    public async ValueTask InitializeAsync()
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (Names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists) is { } program)
        {
            _playwright = await Playwright.CreateAsync();
            _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = ["--disable-gpu", "--disable-quic"] });
        }
    }

    public async Task<IPage> OpenAsync(Uri address, bool hasTouch = false, bool obeysContentPolicy = true)
    {
        Assert.SkipWhen(_browser is null, "No Chromium is on the PATH. Install one, for example with 'apt-get install chromium'.");
        var page = await _browser.NewPageAsync(new() { HasTouch = hasTouch, BypassCSP = !obeysContentPolicy, ViewportSize = new() { Width = 900, Height = 800 } });
        await page.GotoAsync(address.ToString());
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? default);
        _playwright?.Dispose();
    }
}
