using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Docs;

internal static class TrailAndExportSamples
{
    public static Widget[] Widgets(Navigator navigator)
    {
        var item = new MenuItem("Audit trail", () => navigator.Push<AuditPage>());

        var zoom = new SetPoint("Zoom") { IsAudited = false };

        return [item, zoom];
    }

    public static async Task UseTrailAsync(AuditTrail trail, DateTimeOffset shiftStart)
    {
        trail.Add("Probe offset", from: 0.2, to: -0.1, unit: "K");
        trail.Add("Batch", from: null, to: "A-1042");
        trail.AddSecret("Server password");

        await foreach (var entry in trail.ReadAsync(new AuditFilter { From = shiftStart, User = "Anna" }))
        {
            Console.WriteLine($"{entry.Time} {entry.Subject}: {entry.From} to {entry.To}");
        }
    }

    public static async Task ExportAsync(
        Exports exports,
        TimeProvider time,
        ProgressBar bar,
        string path,
        CancellationToken token
    )
    {
        var now = time.GetUtcNow();
        var lastDay = new HistoryExport(now.AddDays(-1), now) { Feeds = ["Temperature", "Power"] };
        var progress = new Progress<double>(done => bar.Value = done * bar.Maximum);
        await using var file = await Task.Run(() => File.Create(path));
        await exports.WriteHistoryAsync(file, lastDay, progress, token);

        var byMinute = lastDay with { Interval = TimeSpan.FromMinutes(1) };

        await exports.WriteHistoryAsync(file, byMinute, progress, token);
    }
}
