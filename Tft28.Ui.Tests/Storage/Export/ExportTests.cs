using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Storage;
using static Tft28.Ui.Tests.Storing.AuditRig;

namespace Tft28.Ui.Tests.Storing;

public sealed class ExportTests
{
    private static readonly HistoryExport Day = new(Noon, Noon.AddDays(1));

    [Fact]
    public void Samples_lie_side_by_side_with_all_their_digits()
    {
        using var ui = StartAt(Noon);
        var air = Record(ui, "Air", "°C");
        var core = Record(ui, "=Core");
        air.Write(0.1 + 0.2);
        core.Write(-5);
        ui.Time.Advance(Ms(100));
        air.Write(double.NaN);
        ui.Time.Advance(Ms(100));
        core.Write(1e-9);

        var lines = Export(ui, (exports, file) =>
            exports.WriteHistoryAsync(file, Day with { Feeds = ["Air", "=Core"] })
        );

        Assert.Equal(
            [
                "Time,UTC offset (h),Air (°C),'=Core",
                "2027-05-04 12:00:00.000,0,0.30000000000000004,-5",
                "2027-05-04 12:00:00.100,0,,",
                "2027-05-04 12:00:00.200,0,,1E-09",
            ],
            lines
        );
    }

    [Fact]
    public void Roll_ups_in_German_tell_the_two_hours_apart_when_summer_time_ends()
    {
        var start = new DateTimeOffset(2027, 10, 31, 0, 0, 0, TimeSpan.Zero);
        var phrases = new Phrases(("Time", "Zeit"), ("Air", "Luft"), ("{0}: mean", "{0}: Mittel"));
        using var ui = StartAt(start, new() { Culture = Phrases.German, Localizer = phrases });
        ui.Time.SetLocalTimeZone(TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"));
        var air = Record(ui, "Air");
        foreach (var value in (double[])[1, 2, -4, -1])
        {
            air.Write(value);
            ui.Time.Advance(TimeSpan.FromMinutes(30));
        }

        var hourly = new HistoryExport(start, start.AddDays(1)) { Interval = TimeSpan.FromHours(1) };
        var lines = Export(ui, (exports, file) => exports.WriteHistoryAsync(file, hourly));

        Assert.Equal(
            [
                "Zeit;UTC-Versatz (h);Luft: Minimum;Luft: Mittel;Luft: Maximum",
                "2027-10-31 02:00:00;2;1;1,5;2",
                "2027-10-31 02:00:00;1;-4;-2,5;-1",
            ],
            lines
        );
    }

    [Fact]
    public void The_trail_has_numbers_as_numbers_and_every_text_as_text_in_the_screen_s_culture_from_any_thread()
    {
        using var ui = StartAt(Noon, new() { Culture = Phrases.German, Localizer = new Phrases(("On", "Ein")) });
        var trail = ui.Trail();
        trail.Add("Offset", -0.5, 2, "K");
        trail.Add(
            new AuditEntry(AuditKind.Recipe, "=a")
            {
                User = "+b",
                Detail = "-c",
                From = "@d",
                To = "-1",
                Unit = "=e",
            }
        );
        trail.Add("Note", "a;b", "say \"hi\"\nnow");
        trail.Add(new AuditEntry(AuditKind.Control, "Fan") { To = "true", Format = AuditFormat.Boolean });
        trail.AddSecret("PIN");
        using var file = new MemoryStream();

        OnOwnThread(() => ExportsOf(ui).WriteAuditAsync(file).GetAwaiter().GetResult());

        Assert.Equal(
            [
                "Zeit;UTC-Versatz (h);Benutzer;Art;Gegenstand;Detail;Vorher;Nachher;Einheit",
                "2027-05-04 12:00:00;0;;Sonstiges;Offset;;-0,5;2;K",
                "2027-05-04 12:00:00;0;'+b;Rezept;'=a;'-c;'@d;'-1;'=e",
                "2027-05-04 12:00:00;0;;Sonstiges;Note;;\"a;b\";\"say \"\"hi\"\"\nnow\";",
                "2027-05-04 12:00:00;0;;Bedienung;Fan;;;Ein;",
                "2027-05-04 12:00:00;0;;Sonstiges;PIN;;•••;•••;",
            ],
            LinesOf(file.ToArray())
        );
    }

    [Fact]
    public void The_alarm_log_says_who_acknowledged()
    {
        using var ui = StartAt(Noon);
        var alarms = ui.Services.GetRequiredService<AlarmCenter>();
        var alarm = alarms.Define("=Too hot", Severity.Critical);
        ui.LogIn(AccessLevel.Operator, "@Anna");
        ui.Run(() => alarm.Raise("-5, then 251 °C"));
        ui.Run(() => alarm.Acknowledge());

        var lines = Export(ui, (exports, file) => exports.WriteAlarmsAsync(file));

        Assert.Equal(
            [
                "Time,UTC offset (h),Alarm,Severity,Event,Detail,User,Changes not stored",
                "2027-05-04 12:00:00,0,'=Too hot,Critical,Raised,\"'-5, then 251 °C\",,",
                "2027-05-04 12:00:00,0,'=Too hot,Critical,Acknowledged,,'@Anna,",
            ],
            lines
        );
    }

    [Fact]
    public void A_long_export_is_written_in_pieces_with_rising_progress_and_can_be_cancelled()
    {
        using var ui = StartAt(Noon);
        var air = Record(ui, "Air");
        for (var sample = 0; sample < 20_000; sample++)
        {
            air.Write(sample);
            ui.Time.Advance(Ms(100));
        }

        using var whole = new MemoryStream();
        List<(double Done, long Bytes)> reports = [];
        var everything = new HistoryExport(DateTimeOffset.MinValue, DateTimeOffset.MaxValue);
        var progress = new Reporter(done => reports.Add((done, whole.Length)));
        ui.Run(async () => Assert.Equal(20_001, await ExportsOf(ui).WriteHistoryAsync(whole, everything, progress)));

        Assert.InRange(reports.Count, 90, 101);
        Assert.Equal(reports.Order(), reports);
        Assert.Equal((1, whole.Length), reports[^1]);
        Assert.All(reports, report => Assert.InRange(report.Bytes - (report.Done * whole.Length), -80_000, 20_000));

        using var part = new MemoryStream();
        using var cancel = new CancellationTokenSource();
        var cancelHalfWay = new Reporter(done =>
        {
            if (done > 0.5)
            {
                cancel.Cancel();
            }
        });
        ui.Run(() =>
            Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
                ExportsOf(ui).WriteHistoryAsync(part, Day, cancelHalfWay, cancel.Token)
            )
        );
        Assert.InRange(part.Length, whole.Length / 3, whole.Length * 0.52);
    }

    [Fact]
    public void An_unknown_feed_is_named_and_nothing_is_written()
    {
        using var ui = StartAt(Noon);
        using var file = new MemoryStream();

        ui.Run(async () =>
        {
            var export = ExportsOf(ui).WriteHistoryAsync(file, Day with { Feeds = ["Ari"] });
            Assert.Contains("'Ari'", (await Assert.ThrowsAsync<ArgumentException>(() => export)).Message);
        });

        Assert.Equal(0, file.Length);
    }

    [Fact]
    public void A_full_disk_fails_the_export()
    {
        using var ui = StartAt(Noon);
        using var file = new FullStream();

        ui.Run(() => Assert.ThrowsAsync<IOException>(() => ExportsOf(ui).WriteAuditAsync(file, token: TestEnds)));

        Assert.True(file.CanWrite);
    }

    [Fact]
    public async Task On_a_device_the_caller_does_not_wait_for_a_slow_stream()
    {
        using var folder = new TempFolder();
        var builder = TestHost.Builder($"StateDirectory={folder.Path}");
        builder.Services.AddTft28Storage("oven");
        using var host = builder.Build();
        await host.StartAsync(TestEnds);
        host.Services.GetRequiredService<AuditTrail>().Add("Batch", null, "A1");
        using var file = new HeldStream();

        var export = host.Services.GetRequiredService<Exports>().WriteAuditAsync(file, token: TestEnds);
        Assert.False(export.IsCompleted);
        file.Gate.Set();

        Assert.Equal(2, await export);
        Assert.Contains("A1", LinesOf(file.ToArray())[1]);
        await host.StopAsync(TestEnds);
    }

    private static UiHarness StartAt(DateTimeOffset time, HarnessOptions options = null)
    {
        options ??= new();
        options.Time = new FakeTimeProvider(time.AddMinutes(-1));
        var ui = Start(options: options);
        ui.Time.SetUtcNow(time);
        return ui;
    }

    private static Exports ExportsOf(UiHarness ui) => ui.Services.GetRequiredService<Exports>();

    private static Feed Record(UiHarness ui, string name, string unit = "")
    {
        var feed = new Feed(ui.Time);
        ui.Services.GetRequiredService<History>().Record(name, feed, unit);
        return feed;
    }

    private static string[] Export(UiHarness ui, Func<Exports, Stream, Task> write)
    {
        var path = Path.Combine(ui.StateDirectory, "export.csv");
        using var file = File.Create(path);
        ui.Run(() => Assert.True(write(ExportsOf(ui), file).IsCompletedSuccessfully));
        var bytes = new byte[file.Length];
        file.Position = 0;
        file.ReadExactly(bytes);
        return LinesOf(bytes);
    }

    private static string[] LinesOf(byte[] file)
    {
        Assert.Equal([0xEF, 0xBB, 0xBF], file[..3]);
        Assert.Equal("\r\n"u8, file.AsSpan(^2));
        return Encoding.UTF8.GetString(file[3..^2]).Split("\r\n");
    }

    private sealed class Reporter(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }

    private sealed class HeldStream : MemoryStream
    {
        public ManualResetEventSlim Gate { get; } = new();

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken)
        {
            Gate.Wait(cancellationToken);
            return base.WriteAsync(buffer, cancellationToken);
        }
    }

    private sealed class FullStream : MemoryStream
    {
        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken) =>
            throw new IOException("No space left on device");
    }
}
