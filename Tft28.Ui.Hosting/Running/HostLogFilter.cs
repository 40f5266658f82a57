using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;

namespace Tft28.Ui.Hosting;

/// <summary>Takes the host's own entries off the console, from the moment that it is told to.</summary>
internal sealed class HostLogFilter
    : IPostConfigureOptions<LoggerFilterOptions>,
        IOptionsChangeTokenSource<LoggerFilterOptions>
{
    private const string HostCategory = "Microsoft.Extensions.Hosting.Internal.Host";

    private ConfigurationReloadToken _changed = new();
    private volatile bool _isSilenced;

    public string Name => Options.DefaultName;

    public static void AddTo(IServiceCollection services)
    {
        var filter = new HostLogFilter();
        services.TryAddSingleton(filter);
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IPostConfigureOptions<LoggerFilterOptions>>(filter));
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IOptionsChangeTokenSource<LoggerFilterOptions>>(filter));
    }

    public void Silence()
    {
        _isSilenced = true;
        var changed = Interlocked.Exchange(ref _changed, new ConfigurationReloadToken());
        changed.OnReload();
    }

    public IChangeToken GetChangeToken() => _changed;

    public void PostConfigure(string? name, LoggerFilterOptions options)
    {
        if (_isSilenced)
        {
            options.Rules.Add(new LoggerFilterRule("Console", HostCategory, LogLevel.None, filter: null));
        }
    }
}
