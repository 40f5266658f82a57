using Tft28.Ui.Hal;

namespace Tft28.Ui.Simulator;

/// <summary>
/// A page says <c>hold</c> several times a second while it presses anything. If it falls silent its presses are
/// cancelled, long before the network would tell: a held "+" must not go on repeating.
/// </summary>
internal sealed class HoldWatchdog(InputTool input, Clock clock) : ITool
{
    public static readonly TimeSpan MaxSilence = TimeSpan.FromSeconds(1);

    private readonly ITimer _timer = clock.Time.CreateTimer(
        _ => input.CancelPresses(),
        null,
        Timeout.InfiniteTimeSpan,
        Timeout.InfiniteTimeSpan
    );

    public async ValueTask<bool> TryHandleAsync(string type, string argument, CancellationToken cancellationToken)
    {
        var isHandled = type == "hold" && argument == "";
        if (!isHandled)
        {
            isHandled = await input.TryHandleAsync(type, argument, cancellationToken);
        }

        if (isHandled)
        {
            _timer.Change(MaxSilence, Timeout.InfiniteTimeSpan);
        }

        return isHandled;
    }

    public void Dispose()
    {
        _timer.Dispose();
        input.Dispose();
    }
}
