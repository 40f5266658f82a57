using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Hosting.Internal;
using Microsoft.Extensions.Options;

namespace Tft28.Ui.Testing;

/// <summary>
/// Starts, runs and stops a host's services in the host's order, but on the harness's thread and clock.
/// </summary>
internal sealed class HostedApplication
{
    private static readonly TimeSpan MaxWait = TimeSpan.FromSeconds(10);

    /// <summary>Ample for a thread of the pool to pass on that a service has ended.</summary>
    private static readonly TimeSpan HandoverTime = TimeSpan.FromSeconds(2);

    private readonly IHost _host;
    private readonly HarnessOptions _options;
    private readonly Action<UiTestException> _fail;
    private readonly Action _tick;
    private readonly Action _waitForLaunch;
    private readonly ServiceSynchronizationContext _context;
    private readonly ApplicationLifetime? _lifetime;
    private readonly List<IHostedService> _started = [];
    private readonly List<BackgroundService> _running = [];
    private BackgroundServiceLaunch? _launch;
    private bool _isStopping;

    /// <param name="host">The host, which has not been started.</param>
    /// <param name="options">The harness's options.</param>
    /// <param name="fail">Takes a failure, for the harness to throw.</param>
    /// <param name="tick">Steps the harness once, and moves the clock if nothing is due.</param>
    public HostedApplication(IHost host, HarnessOptions options, Action<UiTestException> fail, Action tick)
    {
        _host = host;
        _options = options;
        _fail = fail;
        _tick = tick;
        _context = new(error => fail(new($"A hosted service threw: {error.Message}", error)));
        _lifetime = host.Services.GetService<IHostApplicationLifetime>() as ApplicationLifetime;
        _waitForLaunch = () => _launch?.WaitForFirstAwait(options.RealTimeLimit);
    }

    public IServiceProvider Services => _host.Services;

    public bool HasWork => _context.HasWork;

    public void Start()
    {
        Services.GetService<IStartupValidator>()?.Validate();
        List<IHostedService> services = [];
        RunAsService(() => services.AddRange(Services.GetServices<IHostedService>()));
        _running.AddRange(services.OfType<BackgroundService>());
        foreach (var service in services.OfType<IHostedLifecycleService>())
        {
            RunToEnd(service, "start", () => service.StartingAsync(default));
        }

        foreach (var service in services)
        {
            _started.Add(service);
            _launch = service is BackgroundService background ? new(background, _context) : null;
            RunToEnd(service, "start", () => _launch?.StartAsync() ?? service.StartAsync(default));
        }

        foreach (var service in services.OfType<IHostedLifecycleService>())
        {
            RunToEnd(service, "start", () => service.StartedAsync(default));
        }

        RunAsService(() => _lifetime?.NotifyStarted());
    }

    /// <summary>Lets the services do what is due, and reports those that have failed.</summary>
    public void Step()
    {
        _waitForLaunch();
        _context.RunPosts(_waitForLaunch);
        for (var i = _running.Count - 1; i >= 0; i--)
        {
            if (_running[i] is { ExecuteTask: { IsCompleted: true } task } service)
            {
                _running.RemoveAt(i);
                ReportEnd(service, task);
            }
        }
    }

    /// <summary>As in a host, a service that fails to stop does not keep the others from it.</summary>
    public void Stop()
    {
        _isStopping = true;
        _started.Reverse();
        StopEach(_started.OfType<IHostedLifecycleService>(), service => service.StoppingAsync(default));
        RunAsService(() => _lifetime?.StopApplication());
        StopEach(_started, service => service.StopAsync(default));
        StopEach(_started.OfType<IHostedLifecycleService>(), service => service.StoppedAsync(default));
        RunAsService(() => _lifetime?.NotifyStopped());
        Step();
    }

    public void DisposeServices() =>
        Guard(_host, () =>
            RunToEnd(_host, "dispose of its services", () => ((IAsyncDisposable)_host).DisposeAsync().AsTask())
        );

    /// <summary>A service that is cancelled while the application stops has not failed.</summary>
    private void ReportEnd(BackgroundService service, Task task)
    {
        var isStopping = _isStopping || _lifetime is { ApplicationStopping.IsCancellationRequested: true };
        if (!(task.IsCanceled && isStopping))
        {
            Guard(service, task.GetAwaiter().GetResult);
        }
    }

    private void StopEach<T>(IEnumerable<T> services, Func<T, Task> stop)
        where T : IHostedService
    {
        foreach (var service in services)
        {
            Guard(service, () => RunToEnd(service, "stop", () => stop(service)));
        }
    }

    private void Guard(object service, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error)
        {
            _fail(error as UiTestException ?? new($"{service.GetType().Name} threw: {error.Message}", error));
        }
    }

    /// <summary>The culture is the test's choice, so that no machine's settings reach a snapshot.</summary>
    private void RunAsService(Action action)
    {
        var outer = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = _options.Culture;
        try
        {
            _context.Run(action);
        }
        finally
        {
            CultureInfo.CurrentCulture = outer;
        }
    }

    /// <summary>Runs work to its end, with time passing only if it waits for that.</summary>
    private void RunToEnd(object service, string verb, Func<Task> work)
    {
        var task = Task.CompletedTask;
        var time = Services.GetRequiredService<TimeProvider>();
        var began = time.GetTimestamp();
        var stoppingWork = _isStopping ? UnfinishedWorkOf(service) : null;
        RunAsService(() => task = work());
        Step();
        while (!task.IsCompleted)
        {
            if (stoppingWork is { IsCompleted: true })
            {
                // BackgroundService.StopAsync hears of the end through the pool, and the clock must not run meanwhile.
                stoppingWork = null;
                _context.WaitFor(task, HandoverTime);
            }
            else
            {
                var waited = time.GetElapsedTime(began);
                if (waited > MaxWait)
                {
                    WaitInRealTime(service, verb, task, waited);
                }

                _tick();
            }

            Step();
        }

        task.GetAwaiter().GetResult();

        static Task? UnfinishedWorkOf(object service) =>
            service is BackgroundService { ExecuteTask: { IsCompleted: false } running } ? running : null;
    }

    /// <summary>Work that the fake clock did not end may be waiting for a file or another thread.</summary>
    /// <exception cref="UiTestException">Real time does not help either.</exception>
    private void WaitInRealTime(object service, string verb, Task task, TimeSpan waited)
    {
        if (waited <= 2 * MaxWait)
        {
            var madeProgress = _context.WaitFor(task, _options.RealTimeLimit);
            if (madeProgress)
            {
                return;
            }
        }

        var remedy = _isStopping
            ? "Pass the stopping token to all that it waits for."
            : "Replace what it waits for with a fake.";
        throw new UiTestException(
            $"{service.GetType().Name} did not {verb} in {MaxWait.TotalSeconds} s of the fake clock. {remedy}"
        );
    }
}
