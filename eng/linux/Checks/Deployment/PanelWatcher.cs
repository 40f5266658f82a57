using System.Collections.Concurrent;

namespace Tft28.Ui.LinuxChecks;

/// <summary>
/// Records what the template's module shows. Polling could miss a short flash, so it also records each change of
/// the backlight and reset lines.
/// </summary>
internal sealed class PanelWatcher : IDisposable
{
    public const string Dark = "dark";
    public const string Splash = "splash";
    public const string Page = "page";
    public const string Between = "between";

    private const int BacklightLine = 18;
    private const int ResetLine = 27;

    private readonly ConcurrentQueue<string> _events = [];
    private readonly Wires _wires;
    private readonly Thread _poller;
    private volatile bool _isDisposed;

    public PanelWatcher(Wires wires)
    {
        _wires = wires;
        _wires.LineChanged += OnLineChanged;
        _poller = new Thread(Watch) { IsBackground = true };
        _poller.Start();
    }

    public IReadOnlyList<string> Events => [.. _events];

    public static string Describe(EmulatedModule module)
    {
        if (!module.IsLit)
        {
            return Dark;
        }

        var picture = Picture.Of(module);
        if (TemplatePictures.IsSplash(picture))
        {
            return Splash;
        }

        return TemplatePictures.IsPage(picture) ? Page : Between;
    }

    public override string ToString() => string.Join(", ", _events);

    public void Dispose()
    {
        _isDisposed = true;
        _poller.Join();
        _wires.LineChanged -= OnLineChanged;
    }

    private void OnLineChanged(int line, bool? level)
    {
        if (line is BacklightLine or ResetLine)
        {
            _events.Enqueue($"line {line} is {level?.ToString() ?? "released"}");
        }
    }

    private void Watch()
    {
        var clock = new Clock();
        string? last = null;
        while (!_isDisposed)
        {
            var seen = Describe(_wires.Module!);
            if (seen != last)
            {
                _events.Enqueue(seen);
                last = seen;
            }

            clock.Wait(TimeSpan.FromMilliseconds(50));
        }
    }
}
