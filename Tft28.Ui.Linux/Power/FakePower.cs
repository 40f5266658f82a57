using Microsoft.Extensions.Logging;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Linux;

/// <summary>Stands in for logind. It saves the state and counts, and the program runs on.</summary>
/// <param name="store">What is saved.</param>
/// <param name="time">The program's clock.</param>
/// <param name="logger">Is told if the save fails.</param>
public sealed class FakePower(StateStore store, TimeProvider time, ILogger<IPower> logger)
    : FakeSystemService(Logind.Title, time),
        IPower
{
    /// <summary>How often the device would have restarted.</summary>
    public int Restarts { get; private set; }

    /// <summary>How often the device would have shut down.</summary>
    public int Shutdowns { get; private set; }

    /// <inheritdoc/>
    public async Task RestartAsync(CancellationToken token = default)
    {
        await SaveAndAnswerAsync(token);
        Restarts++;
    }

    /// <inheritdoc/>
    public async Task ShutDownAsync(CancellationToken token = default)
    {
        await SaveAndAnswerAsync(token);
        Shutdowns++;
    }

    private async Task SaveAndAnswerAsync(CancellationToken token)
    {
        await LastSave.TryAsync(store, Time, logger, token);
        await AnswerAsync(token);
    }
}
