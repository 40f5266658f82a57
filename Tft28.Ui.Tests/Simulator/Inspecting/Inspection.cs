using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Tft28.Ui.Tests.Simulator;

/// <summary>
/// A page in the simulator, open in Chromium, with every text message that the browser has been sent.
/// </summary>
internal sealed class Inspection(RunningSimulator simulator, BrowserPage browser, ConcurrentQueue<string> messages)
    : IAsyncDisposable
{
    public RunningSimulator Simulator => simulator;

    public BrowserPage Browser => browser;

    public Screen Screen => simulator.Screen;

    public ConcurrentQueue<string> Messages => messages;

    public ILocator this[string selector] => browser.Page.Locator(selector);

    public static async Task<Inspection> OpenAsync(
        Chromium chromium,
        Page page,
        string settings = "Screen:Refresh=off"
    ) => await OpenAsync(chromium, await RunningSimulator.StartAsync(page, settings));

    public static async Task<Inspection> OpenAsync(Chromium chromium, RunningSimulator simulator)
    {
        var browser = await chromium.OpenAsync(new Uri("about:blank"));
        var messages = new ConcurrentQueue<string>();
        browser.Page.WebSocket += (_, socket) =>
            socket.FrameReceived += (_, frame) => messages.Enqueue(frame.Text ?? "");
        await simulator.Screen.WhenShownAsync();
        await browser.Page.GotoAsync((simulator.RemoteAddress ?? simulator.Address).ToString());
        if (simulator.RemoteAddress is not null)
        {
            await browser.EnterTokenAsync(RunningSimulator.Token);
        }

        return new Inspection(simulator, browser, messages);
    }

    public ILocatorAssertions Expect(string selector) => Assertions.Expect(this[selector]);

    /// <summary>Changes the screen, and waits for the glass to show that.</summary>
    public async Task ChangeAsync(Action change)
    {
        await Screen.InvokeAsync(change);
        await Screen.WhenShownAsync();
    }

    /// <summary>
    /// Waits until the program has acted on all that the page has sent. Messages keep their order, and so do the posts
    /// that they cause.
    /// </summary>
    public Task CatchUpAsync() =>
        browser.Page.EvaluateAsync(
            """
            async () => {
              const [{ on }, { needTree }] = [await import("./connection.js"), await import("./widgets.js")];
              await new Promise((resolve) => (on("tree", resolve), needTree("test", true)));
              needTree("test", false);
            }
            """
        );

    public async Task PressAsync(string button)
    {
        await browser.Button(button).ClickAsync();
        await CatchUpAsync();
    }

    public async Task ShowTabAsync(string name)
    {
        await browser.ShowTabAsync(name);
        await CatchUpAsync();
    }

    public async Task ClickAsync(Widget widget) =>
        await browser.ClickAsync(await Screen.InvokeAsync(() => widget.ScreenBounds.Center));

    public async Task<string> DownloadAsync(TempFolder folder)
    {
        var download = await browser.Page.RunAndWaitForDownloadAsync(() => browser.Button("Download").ClickAsync());
        await download.SaveAsAsync(folder[download.SuggestedFilename]);
        return folder[download.SuggestedFilename];
    }

    public async ValueTask DisposeAsync()
    {
        await using (simulator)
        {
            await browser.DisposeAsync();
        }
    }
}
