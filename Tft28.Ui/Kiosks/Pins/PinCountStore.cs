using System.ComponentModel;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// An application's counts of PIN tries, by name. A PIN pad finds it among <see cref="Screen.Services"/>, where the
/// host puts it. Any thread may use it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PinCountStore : IDisposable
{
    private readonly Lock _gate = new();
    private readonly Dictionary<string, PinCount> _counts = [];
    private readonly Func<string, Clock, PinCount> _open;

    /// <summary>Creates a store that keeps each count in a file.</summary>
    /// <param name="folder">The state directory, as for a <see cref="StateFile"/>.</param>
    /// <param name="logger">Is told when a count cannot be read or stored.</param>
    /// <param name="folderKey">What the log calls the setting that gives the folder.</param>
    /// <param name="savesAtOnce">
    /// Whether a count is saved on the caller's thread, which makes a test repeatable.
    /// </param>
    public PinCountStore(
        string? folder,
        ILogger logger,
        string folderKey = "StateDirectory",
        bool savesAtOnce = false
    ) => _open = (name, clock) => new PinCount(new PinCountFile(name, folder, folderKey, logger), clock, savesAtOnce);

    /// <summary>The count of a name. A wait that an earlier run left goes on from the clock's zero.</summary>
    public PinCount Open(string name, Clock clock)
    {
        lock (_gate)
        {
            if (!_counts.TryGetValue(name, out var count))
            {
                count = _open(name, clock);
                _counts.Add(name, count);
            }

            return count;
        }
    }

    /// <summary>Stores what is left of each wait.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            foreach (var count in _counts.Values)
            {
                count.Close();
            }
        }
    }
}
