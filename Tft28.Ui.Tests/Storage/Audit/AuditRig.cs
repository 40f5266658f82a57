using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

internal static class AuditRig
{
    public static readonly DateTimeOffset Noon = new(2027, 5, 4, 12, 0, 0, TimeSpan.Zero);

    public static UiHarness Start(Func<Widget> create = null, HarnessOptions options = null) =>
        UiHarness.Host(
            services =>
            {
                // Before the screen, which must make no difference.
                services.AddTft28Storage("oven");
                services
                    .AddTft28Ui()
                    .UseHomePage(_ => new Page { Content = new Column { create?.Invoke() ?? new Label("Oven") } });
            },
            options
        );

    public static AuditTrail Trail(this UiHarness ui) => ui.Services.GetRequiredService<AuditTrail>();

    public static List<AuditEntry> AuditEntries(this UiHarness ui, AuditFilter filter = null) =>
        [.. ui.Trail().ReadAsync(filter, TestEnds).ToBlockingEnumerable(TestEnds)];

    public static string[] AuditLines(this UiHarness ui) => [.. ui.AuditEntries().Select(LineOf)];

    public static void EnterInto(this UiHarness ui, string digits)
    {
        ui.Tap(ui.Find<SetPoint>());
        ui.Type(digits);
        ui.PressKey();
    }

    /// <summary>Runs an action as a service does, on a thread that no screen knows.</summary>
    public static void OnOwnThread(Action action)
    {
        var thread = new Thread(() => action());
        thread.UnsafeStart();
        thread.Join();
    }

    private static string LineOf(AuditEntry entry) =>
        string.Join(
            " · ",
            new[] { entry.User, entry.Subject, entry.Detail, $"{entry.From} > {entry.To} {entry.Unit}".Trim() }.Where(
                part => !string.IsNullOrEmpty(part)
            )
        );
}
