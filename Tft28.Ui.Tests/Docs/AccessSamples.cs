using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Docs;

/// <summary>The code that docs/storage/access.md quotes.</summary>
public sealed class AccessSamples
{
    [Fact]
    public void A_supervisor_can_start_the_oven()
    {
        using var ui = UiHarness.Host(services =>
        {
            services.AddTft28Ui().UseHomePage<HomePage>();
            services.AddTft28Storage("oven").AddUsers();
        });

        ui.LogIn(AccessLevel.Supervisor);
        ui.Tap("Start");

        ui.Find("Started by Tester");
    }

    [Fact]
    public void The_first_users_can_come_from_the_configuration_and_from_code()
    {
        var configuration = new ConfigurationBuilder().AddCommandLine(["--Oven:AdministratorPin=90817263"]).Build();
        using var ui = UiHarness.Host(services =>
        {
            services.AddTft28Ui().UseHomePage<HomePage>();
            services
                .AddTft28Storage("oven")
                .AddUsers(new() { AdministratorPin = configuration["Oven:AdministratorPin"], AllowsSetup = false });
        });
        var users = ui.Services.GetRequiredService<Users>();
        var pin = "554433";

        ui.Run(async () =>
        {
            await users.AddAsync("Ada", AccessLevel.Operator, pin);
            users.SetLevel("Ada", AccessLevel.Supervisor);
        });

        Assert.Equal([new("Administrator", AccessLevel.Administrator), new("Ada", AccessLevel.Supervisor)], users.All);
    }

    private sealed class HomePage : Page
    {
        private readonly Label _state = new();

        public HomePage(Screen screen)
        {
            var start = new Button("Start", Start) { RequiredLevel = AccessLevel.Operator };

            var account = new Button("", () => Navigator.Push<AccountPage>()) { Icon = Icons.Person };
            account.Bind(screen.Access, (button, access) => button.Text = access.User?.Name ?? "Log in");

            Content = new Column { start, account, new Button("Purge", PurgeAsync), _state };
        }

        private void Start() => _state.Text = $"Started by {ScreenUser.Current.Name}";

        private async Task PurgeAsync()
        {
            var isAllowed = await Screen!.Access.RequireAsync(AccessLevel.Supervisor);
            if (isAllowed)
            {
                Start();
            }
        }
    }
}
