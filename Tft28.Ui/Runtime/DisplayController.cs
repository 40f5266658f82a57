using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// What the application asks of the display besides pictures. Any thread may use it: it only leaves requests, which the
/// flush step carries out.
/// </summary>
internal sealed class DisplayController(
    Dispatcher dispatcher,
    UiLoop loop,
    DisplayRequests requests,
    LatestFrame latest,
    PresentedFrame glass,
    Flusher flusher
)
{
    private const int MaxRegisterLength = 256;

    public DisplayRequests Requests => requests;

    /// <summary>The newest frame that has been drawn.</summary>
    public LatestFrame Latest => latest;

    /// <summary>The frame that a user can see.</summary>
    public PresentedFrame Glass => glass;

    public Flusher Flusher => flusher;

    public Task WhenShownAsync()
    {
        var shown = dispatcher.Promise<bool>();
        AfterNextFrame(frame => glass.CompleteWhenShown(frame, shown));
        return shown.Task;
    }

    public Task SendCommandAsync(Dcs command, byte[] parameters)
    {
        byte[] copy = [.. parameters];
        return UsePanelAsync(answerLength: 0, (panel, _) => panel.Send(command, copy));
    }

    public Task<byte[]> ReadRegisterAsync(Dcs command, int length) =>
        UsePanelAsync(Math.Clamp(length, 0, MaxRegisterLength), (panel, answer) =>
        {
            panel.Read(command, answer);
            return true;
        });

    public Task<byte[]> ReadPixelsAsync(Rect window, Size screenSize) =>
        UsePanelAsync(
            3 * (int)window.Intersect(new Rect(screenSize)).Area,
            (panel, pixels) =>
            {
                panel.ReadPixels(window, pixels);
                return true;
            },
            waitsForFrame: true
        );

    private void AfterNextFrame(Action<long> callback) => dispatcher.Post(() => loop.AfterFrame(callback));

    /// <param name="answerLength">How many bytes the panel answers with.</param>
    /// <param name="use">Runs on the flush thread, and returns whether the panel is still set up.</param>
    /// <param name="waitsForFrame">Whether every change so far must have been sent first.</param>
    private Task<byte[]> UsePanelAsync(int answerLength, Func<IPanel, byte[], bool> use, bool waitsForFrame = false)
    {
        var done = dispatcher.Promise<byte[]>();
        var answer = new byte[answerLength];
        if (waitsForFrame)
        {
            AfterNextFrame(frame => requests.Commands.Add(new(frame, Run)));
        }
        else
        {
            requests.Commands.Add(new(0, Run));
        }

        return done.Task;

        bool Run(IDisplay display)
        {
            try
            {
                if (display is not IPanel panel)
                {
                    throw new NotSupportedException("This display has no controller that can be sent commands.");
                }

                var isIntact = use(panel, answer);
                done.TrySetResult(answer);
                return isIntact;
            }
            catch (Exception error)
            {
                done.TrySetException(error);
                return error is ArgumentException or InvalidOperationException or NotSupportedException;
            }
        }
    }
}
