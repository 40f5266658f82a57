using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

/// <summary>An application with storage and two alarms, which it defines after each start.</summary>
internal sealed class AlarmRig : IDisposable
{
    public AlarmRig(Action<IServiceCollection> addServices = null, HarnessOptions options = null)
    {
        Ui = UiHarness.Host(
            services =>
            {
                addServices?.Invoke(services);
                services.AddTft28Ui().UseHomePage(_ => new Page { Content = new Label("Oven") });
                services.AddTft28Storage("oven").AddLog();
            },
            options
        );
        Define();
    }

    public UiHarness Ui { get; private set; }

    public AlarmCenter Center => Get<AlarmCenter>();

    public Alarm Hot { get; private set; }

    public Alarm Fan { get; private set; }

    public T Get<T>() => Ui.Services.GetRequiredService<T>();

    public void Save() => Ui.Run(Get<StateStore>().SaveAsync);

    public void CutPower(TimeSpan offFor = default)
    {
        var old = Ui;
        Ui = old.Restart(offFor, cutPower: true);
        old.Dispose();
        Define();
    }

    public List<LogEntry> Read(LogFilter filter = null) =>
        [.. Get<AlarmLog>().ReadAsync(filter).ToBlockingEnumerable()];

    public List<LogEntry> ReadPlain() => [.. Get<StoredLog>().ReadAsync().ToBlockingEnumerable()];

    public void Dispose() => Ui.Dispose();

    private void Define()
    {
        Hot = Center.Define("Too hot", Severity.Critical, latches: true);
        Fan = Center.Define("Fan slow", Severity.Warning);
    }
}
