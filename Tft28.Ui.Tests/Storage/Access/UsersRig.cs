using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

/// <summary>An oven with a guarded button, and a way to the account's page.</summary>
internal static class UsersRig
{
    public const string AdaPin = "90817263";
    public const string BenPin = "554433";

    public static UiHarness StartOven(
        UserOptions options = null,
        bool isKiosk = false,
        HarnessOptions harness = null
    ) =>
        UiHarness.Host(
            services =>
            {
                var ui = services.AddTft28Ui().UseHomePage<OvenPage>();
                if (isKiosk)
                {
                    ui.UseVisits<CountdownDialog>();
                }

                ui.UseTheme(Theme.Dark with { Motion = TimeSpan.Zero });
                services.AddTft28Storage("oven").AddUsers(options);
            },
            harness
        );

    /// <summary>With the administrator Ada and the operator Ben.</summary>
    public static UiHarness StartStaffed(UserOptions options = null)
    {
        var ui = StartOven(options);
        ui.Run(() => ui.Users().AddAsync("Ada", AccessLevel.Administrator, AdaPin));
        ui.Run(() => ui.Users().AddAsync("Ben", AccessLevel.Operator, BenPin));
        return ui;
    }

    public static Users Users(this UiHarness ui) => ui.Services.GetRequiredService<Users>();

    public static string UsersPath(this UiHarness ui) => Path.Combine(ui.StateDirectory, "oven.users.json");

    public static string UserName(this UiHarness ui) => ui.Screen.Access.User?.Name;

    public static void EnterPin(this UiHarness ui, string pin)
    {
        ui.Type(pin);
        ui.PressKey();
        ui.Advance(Ms(400));
    }

    public static void LogInAs(this UiHarness ui, string name, string pin)
    {
        ui.Tap("Start");
        ui.Tap(name);
        ui.EnterPin(pin);
    }

    public static void GoHome(this UiHarness ui) => ui.Run(ui.Screen.Navigator.GoHome);

    /// <summary>The audit trail's entries about access, a line each.</summary>
    public static List<string> AccessTrail(this UiHarness ui)
    {
        var entries = ui.AuditEntries();
        return
        [
            .. entries
                .Where(entry => entry.Kind == AuditKind.Access)
                .Select(entry => new[] { $"{entry.User}:", entry.Subject, entry.Detail, entry.From, entry.To })
                .Select(words => string.Join(' ', words.Where(word => !string.IsNullOrEmpty(word)))),
        ];
    }

    private sealed class OvenPage : Page
    {
        public OvenPage() =>
            Content = new Column
            {
                new Button("Start") { RequiredLevel = AccessLevel.Operator },
                new Button("Account", () => Navigator.Push<AccountPage>()),
                new Button("Manage", () => Navigator.Push<UsersPage>()),
            };
    }
}
