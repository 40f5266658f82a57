using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>What the host knows of one screen, also while that cannot be built.</summary>
internal sealed class ScreenSlot(Tft28UiBuilder builder, IServiceProvider services) : IAsyncDisposable, IDisposable
{
    private readonly Lock _gate = new();
    private (Screen Screen, ScreenRunner Runner)? _standIn;
    private bool? _isRequired;

    public ILogger Logger { get; } = services.GetRequiredService<ILoggerFactory>().CreateLogger(builder.Name == "" ? "Tft28.Ui" : $"Tft28.Ui.{builder.Name}");

    /// <summary>It is set as the options are read and before they are checked, so that it counts even if another key is wrong.</summary>
    public bool IsRequired
    {
        get
        {
            try
            {
                _ = _isRequired is null ? services.GetRequiredService<IOptionsMonitor<Tft28Options>>().Get(builder.Name) : null;
            }
            catch (OptionsValidationException)
            {
                // The start reports it.
            }

            return _isRequired ?? true;
        }

        set => _isRequired = value;
    }

    public ScreenRunner? Runner { get => Volatile.Read(ref field); set => Volatile.Write(ref field, value); }

    /// <summary>Why the first page is not open, if it is not.</summary>
    public string? Problem { get => Volatile.Read(ref field); set => Volatile.Write(ref field, value); } = "The screen has not started yet.";

    /// <summary>The screen. While an optional one cannot be built, it is a stand-in with no display, so that the services that take it still start.</summary>
    public Screen Screen
    {
        get
        {
            try
            {
                return builder.ForeignScreen ?? services.GetRequiredKeyedService<ScreenParts>(builder.Name).Screen;
            }
            catch (Exception) when (!IsRequired)
            {
                return StandIn();
            }
        }
    }

    /// <summary>Whether only a restart of the process can help.</summary>
    public bool IsStuck => Runner is { } runner && (runner.Completion.IsFaulted || Screen.IsBlocked);

    public ValueTask DisposeAsync() => _standIn?.Runner.DisposeAsync() ?? ValueTask.CompletedTask;

    public void Dispose() => DisposeAsync().AsTask().GetAwaiter().GetResult();

    private Screen StandIn()
    {
        var clock = new Clock(services.GetService<TimeProvider>());
        lock (_gate)
        {
            if (_standIn is null)
            {
                var screen = new Screen(new NoDisplay(), clock: clock, logger: Logger) { Services = services };
                _standIn = (screen, ScreenRunner.StartOptional(screen));
            }

            return _standIn.Value.Screen;
        }
    }

    private sealed class NoDisplay : IDisplay
    {
        public Size Size => new(240, 320);

        public PixelFormat Format => PixelFormat.Rgb565;

        public void Write(Rect window, ReadOnlySpan<byte> pixels)
        {
        }
    }
}
