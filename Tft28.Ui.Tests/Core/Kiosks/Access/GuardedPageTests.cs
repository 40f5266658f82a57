using static Tft28.Ui.AccessLevel;
using static Tft28.Ui.Tests.Core.GuardRig;

namespace Tft28.Ui.Tests.Core;

public class GuardedPageTests
{
    [Theory]
    [InlineData("push", "Page Page ServicePage")]
    [InlineData("replace", "Page ServicePage")]
    [InlineData("reset", "ServicePage")]
    public void A_guarded_page_opens_after_the_log_in_and_not_before(string how, string expected)
    {
        using var ui = Guarded(new Label("Home"));
        var navigator = ui.Screen.Navigator;
        ui.Run(() => navigator.Push(new Page()));
        ServicePage page = null;

        ui.Run(() =>
            page = how switch
            {
                "push" => navigator.Push<ServicePage>(),
                "replace" => navigator.Replace<ServicePage>(),
                _ => navigator.Reset<ServicePage>(),
            }
        );
        Assert.Equal((Supervisor, 0), (ui.Asked(), page.Appearances));
        ui.Tap("Badge");

        Assert.Equal(expected, Pages(ui));
        Assert.Equal(1, page.Appearances);
    }

    [Fact]
    public void A_declined_log_in_ends_the_page_with_no_result()
    {
        using var ui = Guarded(new Label("Home"));
        ServicePage page = null;
        bool? result = null;
        ui.Run(async () =>
        {
            page = ui.Screen.Navigator.Replace<ServicePage>();
            result = await page.ResultAsync();
        });

        ui.Decline();
        ui.LogIn(Supervisor);

        Assert.Equal((false, 0, true), (result, page.Appearances, page.IsDisposed));
        Assert.Equal("Page", Pages(ui));
    }

    [Fact]
    public void Closing_a_page_that_waits_closes_its_log_in()
    {
        using var ui = Guarded(new Label("Home"));
        var dialog = new MessageDialog("Wipe?") { RequiredLevel = Operator };
        ui.Run(() => ui.Screen.Navigator.Push(dialog));
        Assert.Equal("Page BadgePage", Pages(ui));

        ui.Run(dialog.Close);

        Assert.Equal("Page", Pages(ui));
        Assert.True(dialog.ClosedAsync().IsCompleted);
    }

    [Fact]
    public void Too_low_a_user_leaves_the_log_in_open_and_a_second_call_shares_it()
    {
        using var ui = Guarded(new Label("Home"));
        List<bool> answers = [];
        ui.Run(async () => answers.Add(await ui.Screen.Access.RequireAsync(Supervisor)));
        ui.Run(async () => answers.Add(await ui.Screen.Access.RequireAsync(Supervisor)));

        ui.LogIn(Operator);
        Assert.Equal("Page BadgePage", Pages(ui));
        ui.LogIn(Administrator);

        Assert.Equal([true, true], answers);
        Assert.Equal("Page", Pages(ui));
    }

    [Fact]
    public void A_log_out_closes_a_guarded_page_with_all_over_it()
    {
        using var ui = Guarded(new Label("Home"));
        ui.LogIn(Supervisor);
        ui.Run(() => ui.Screen.Navigator.Push<ServicePage>());
        ui.Run(() => ui.Screen.Navigator.Push(new Page()));

        ui.LogOut();

        Assert.Equal("Page", Pages(ui));
    }

    [Fact]
    public void Raising_the_level_of_an_open_page_closes_it()
    {
        using var ui = Guarded(new Label("Home"));
        var page = new Page();
        ui.Run(() => ui.Screen.Navigator.Push(page));

        ui.Run(() => page.RequiredLevel = Operator);

        Assert.Equal("Page", Pages(ui));
    }

    [Fact]
    public void A_lock_stands_in_for_a_guarded_first_page()
    {
        using var ui = Guarded(new Label("Home"));
        ui.Run(() => ui.Screen.Content = null);
        ui.Run(() => ui.Screen.Navigator.Reset<ServicePage>());
        ui.MatchSnapshot("first");
        ui.Audit();

        ui.Tap("Log in");
        ui.Decline();
        ui.TurnTo("Log in");
        ui.PressKey();
        ui.Tap("Badge");
        Assert.Equal("ServicePage", Pages(ui));

        ui.LogOut();
        Assert.Equal("LockedPage", Pages(ui));
        ui.Tap("Log in");
        ui.Tap("Badge");
        Assert.Equal("ServicePage", Pages(ui));
    }

    [Fact]
    public void With_no_log_in_set_up_a_guarded_page_does_not_open()
    {
        using var ui = UiHarness.Show(new Page());

        var error = Assert.ThrowsAny<Exception>(() => ui.Run(() => ui.Screen.Navigator.Push<ServicePage>()));

        Assert.Contains("ServicePage needs the level Supervisor", error.Message);
        Assert.Equal("Page", Pages(ui));
    }

    [Fact]
    public void The_end_of_a_visit_logs_out()
    {
        using var ui = Kiosk(() => new Page());
        ui.Run(() => ui.Screen.Navigator.Push<ServicePage>());
        ui.Tap("Badge");
        Assert.Equal("Page ServicePage", Pages(ui));

        ui.PressKey(Key.Back);

        Assert.Null(ui.Screen.Access.User);
    }

    [Fact]
    public void A_log_in_for_a_control_on_the_attract_page_lasts_until_that_is_left_idle()
    {
        var opened = 0;
        using var ui = Kiosk(() =>
            new Page { Content = new Button("Open", () => opened++) { RequiredLevel = Operator } }
        );

        ui.Tap("Open");
        ui.Tap("Badge");
        ui.Tap("Open");
        Assert.Equal(1, opened);
        ui.Advance(TimeSpan.FromSeconds(31));

        Assert.Null(ui.Screen.Access.User);
    }

    private static UiHarness Kiosk(Func<Page> attract)
    {
        var ui = Guarded(attract);
        ui.Run(() => _ = new Visits(ui.Screen, _ => new Page(), new() { Timeout = TimeSpan.FromSeconds(30) }));
        return ui;
    }

    private static string Pages(UiHarness ui) =>
        string.Join(' ', ui.Screen.Navigator.Pages.Select(page => page.GetType().Name));

    private sealed class ServicePage : Page<bool>, IDisposable
    {
        public ServicePage() => RequiredLevel = Supervisor;

        public int Appearances { get; private set; }

        public bool IsDisposed { get; private set; }

        public void Dispose() => IsDisposed = true;

        protected override void OnAttached() => Appearances++;
    }
}
