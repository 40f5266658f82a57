using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>What the host knows of one screen, also while that cannot be built.</summary>
internal sealed class ScreenSlot(Tft28UiBuilder builder, IServiceProvider services) : IAsyncDisposable, IDisposable
{
    private readonly Lock _gate = new();
    private readonly Dictionary<Screen, Visits> _visits = [];
    private PlaceholderScreen? _placeholder;
    private bool? _isRequired;

    public ILogger Logger { get; } =
        services
            .GetRequiredService<ILoggerFactory>()
            .CreateLogger(builder.Name == "" ? "Tft28.Ui" : $"Tft28.Ui.{builder.Name}");

    /// <summary>
    /// It is set as the options are read and before they are checked, so that it counts even if another key is wrong.
    /// </summary>
    public bool IsRequired
    {
        get
        {
            try
            {
                _ = _isRequired is null
                    ? services.GetRequiredService<IOptionsMonitor<Tft28Options>>().Get(builder.Name)
                    : null;
            }
            catch (OptionsValidationException)
            {
                // The start reports it.
            }

            return _isRequired ?? true;
        }
        set => _isRequired = value;
    }

    public ScreenRunner? Runner
    {
        get => Volatile.Read(ref field);
        set => Volatile.Write(ref field, value);
    }

    /// <summary>Why the first page is not open, if it is not.</summary>
    public string? Problem
    {
        get => Volatile.Read(ref field);
        set => Volatile.Write(ref field, value);
    } = "The screen has not started yet.";

    public Screen Screen =>
        RealOr(
            () => builder.ForeignScreen ?? services.GetRequiredKeyedService<ScreenParts>(builder.Name).Screen,
            placeholder => placeholder.Screen
        );

    public CalibrationStore Calibrations =>
        RealOr(
            () => services.GetRequiredKeyedService<ScreenParts>(builder.Name).Calibrations,
            placeholder => placeholder.Calibrations
        ) ?? throw new SetupException("There is no touch controller to calibrate.\nSet Tft28:Touch:Controller.");

    /// <summary>Each screen has its own, so that the real one never keeps a visitor's pages for want of them.</summary>
    public Visits Visits
    {
        get
        {
            var screen = Screen;
            lock (_gate)
            {
                return _visits.TryGetValue(screen, out var visits)
                    ? visits
                    : _visits[screen] = builder.CreateVisits!(screen);
            }
        }
    }

    /// <summary>Whether only a restart of the process can help.</summary>
    public bool IsStuck =>
        Runner is { } runner && (runner.Completion.IsFaulted || runner.HungDevice is not null || Screen.IsBlocked);

    public ValueTask DisposeAsync() => _placeholder?.DisposeAsync() ?? ValueTask.CompletedTask;

    public void Dispose() => DisposeAsync().AsTask().GetAwaiter().GetResult();

    /// <summary>
    /// While an optional screen cannot be built, the services that take a part of it get a stand-in, and still start.
    /// </summary>
    private T RealOr<T>(Func<T> real, Func<PlaceholderScreen, T> instead)
    {
        try
        {
            return real();
        }
        catch (Exception) when (!IsRequired)
        {
            var clock = new Clock(services.GetService<TimeProvider>());
            lock (_gate)
            {
                return instead(_placeholder ??= new PlaceholderScreen(services, clock, Logger));
            }
        }
        catch (SetupException error)
        {
            SetupFailureExit.KeepOutOfConsoleLog(error, services);
            throw;
        }
    }
}
