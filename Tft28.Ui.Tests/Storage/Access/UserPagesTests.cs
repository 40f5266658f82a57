using Tft28.Ui.Storage;
using static Tft28.Ui.AccessLevel;
using static Tft28.Ui.Tests.Storing.UsersRig;

namespace Tft28.Ui.Tests.Storing;

public sealed class UserPagesTests
{
    [Fact]
    public void A_new_device_offers_to_create_the_administrator_and_then_opens_the_page()
    {
        using var ui = StartOven(new() { MinPinLength = 6 });
        ui.Tap("Manage");
        Look(ui, "setup");
        ui.Tap("Choose a PIN");

        ui.EnterPin("12345");
        ui.Find("Use at least 6 digits");
        ui.EnterPin(AdaPin);
        ui.Find("Repeat the new PIN");
        ui.EnterPin(BenPin);
        Look(ui, "differ");
        Assert.Empty(ui.Users().All);
        ui.EnterPin(AdaPin);
        ui.EnterPin(AdaPin);

        Assert.Equal(new("Administrator", Administrator), ui.Screen.Access.User);
        Assert.IsType<UsersPage>(ui.Screen.Navigator.Pages[1]);
        Assert.Equal(2, ui.Screen.Navigator.Pages.Count);
    }

    [Theory]
    [InlineData(true, null, false)]
    [InlineData(true, true, true)]
    [InlineData(false, false, false)]
    public void A_passer_by_cannot_claim_a_kiosk_unless_the_program_allows_it(bool isKiosk, bool? allows, bool offers)
    {
        using var ui = StartOven(new() { AllowsSetup = allows }, isKiosk);

        ui.Tap("Start");

        ui.Find(offers ? "Choose a PIN" : "No users have been set up on this device.");
        ui.Audit();
    }

    [Fact]
    public void A_setup_that_was_left_open_cannot_add_a_second_administrator()
    {
        using var ui = StartOven();
        ui.Tap("Start");
        ui.Tap("Choose a PIN");
        ui.Run(() => ui.Users().AddAsync("Ada", Administrator, AdaPin));

        ui.EnterPin(BenPin);
        ui.EnterPin(BenPin);

        ui.Find("There is an administrator already.");
        Assert.Equal((null, 1), (ui.UserName(), ui.Users().All.Count));
    }

    [Fact]
    public async Task The_log_in_offers_those_with_the_level_and_hides_the_pin_from_the_remote_view()
    {
        using var ui = StartStaffed();
        using var remote = new ScreenRemote(ui.Screen);
        ui.Tap("Start");
        Look(ui, "choose");
        ui.GoHome();

        ui.Tap("Manage");
        ui.Type("90");
        Look(ui, "pin");
        var picture = remote.CaptureAsync();
        ui.Settle();

        Assert.Equal("Ada", ui.Find<TitleBar>().Text);
        Assert.Null(await picture);
    }

    [Fact]
    public void A_log_in_that_is_left_open_closes()
    {
        using var ui = StartStaffed();
        ui.Tap("Start");
        ui.Tap("Ben");

        ui.Advance(TimeSpan.FromSeconds(301));

        Assert.Single(ui.Screen.Navigator.Pages);
    }

    [Fact]
    public void A_user_logs_in_and_out_by_knob_alone()
    {
        using var ui = StartStaffed();

        string[] stops = ["Account", "Ben", .. BenPin.Select(digit => $"{digit}"), "Done"];
        Array.ForEach(stops, Click);
        Assert.Equal("Ben", ui.UserName());
        Assert.Empty(ui.FindAll<MenuItem>("Users"));
        Click("Log out");

        Assert.Null(ui.UserName());
        Assert.Single(ui.Screen.Navigator.Pages);

        void Click(string text)
        {
            ui.TurnTo(text);
            ui.PressKey();
            ui.Advance(Ms(500));
        }
    }

    [Fact]
    public void A_user_changes_their_own_pin_after_giving_the_old_one()
    {
        using var ui = StartStaffed();
        ui.LogInAs("Ada", AdaPin);
        ui.Tap("Account");
        Look(ui, "account");

        ui.Tap("Change PIN");
        ui.EnterPin("1111");
        ui.Find("Wrong PIN. Tries left: 2");
        ui.EnterPin(AdaPin);
        ui.EnterPin("777777");
        ui.EnterPin("777777");
        ui.Find("PIN changed");
        ui.Tap("Log out");
        ui.LogInAs("Ada", "777777");

        Assert.Equal("Ada", ui.UserName());
    }

    [Fact]
    public void An_administrator_adds_changes_and_removes_users()
    {
        using var ui = StartStaffed();
        ui.Tap("Manage");
        ui.EnterPin(AdaPin);
        Look(ui, "users");

        ui.Tap("Add");
        Look(ui, "new");
        ui.Tap("Choose a PIN");
        ui.Tap("Cancel");
        EnterName(ui, "ben");
        ui.Find("Another user has this name.");
        ui.Type("no");
        ui.PressKey();
        ui.Tap("Choose a PIN");
        ui.EnterPin("777777");
        ui.EnterPin("777777");
        Assert.Equal(new("benno", Operator), ui.Users().All[2]);

        ui.Tap("Ben");
        Look(ui, "edit");
        EnterName(ui, "t");
        ChooseLevel(ui, "Supervisor");
        Assert.Equal(new("Bent", Supervisor), ui.Users().All[1]);
        ui.ScrollTo(ui.Find("Remove"));
        ui.Tap("Remove");
        ui.Tap(ui.Find<Button>("Remove"));

        Assert.Equal(["Ada", "benno"], ui.FindAll<MenuItem>().Select(item => item.Text));
    }

    [Fact]
    public void The_page_refuses_to_demote_or_remove_the_last_administrator()
    {
        using var ui = StartStaffed();
        ui.Tap("Manage");
        ui.EnterPin(AdaPin);
        ui.Tap("Ada");

        ChooseLevel(ui, "Operator");
        ui.Find("There must be an administrator.");
        Assert.Equal(Administrator, ui.Find<Dropdown<AccessLevel>>().Value);
        ui.Advance(TimeSpan.FromSeconds(10));
        ui.Tap("Remove");

        ui.Find("There must be an administrator.");
        Assert.Equal(new("Ada", Administrator), ui.Users().All[0]);
    }

    [Fact]
    public void The_first_administrator_is_named_in_the_language_and_still_gets_a_configured_pin()
    {
        using var ui = StartOven(harness: new() { Culture = new("nl") });
        ui.Tap("Start");
        ui.Tap("Choose a PIN");
        ui.EnterPin(AdaPin);
        ui.EnterPin(AdaPin);
        Assert.Equal("Beheerder", ui.UserName());
        ui.Advance(TimeSpan.FromSeconds(1));
        using var folder = new TempFolder();
        File.Copy(ui.UsersPath(), folder["oven.users.json"]);

        using var next = StartOven(
            new() { AdministratorPin = BenPin },
            harness: new() { StateDirectory = folder.Path }
        );
        next.Tap("Start");
        next.EnterPin(BenPin);

        Assert.Equal(("Beheerder", 1), (next.UserName(), next.Users().All.Count));
    }

    [Fact]
    public void The_longest_name_and_pin_fit_every_page()
    {
        const string Name = "Wolfgang Müller-Wieland.";
        const string Pin = "1234567890123456";
        using var ui = StartStaffed();
        ui.Run(() => ui.Users().AddAsync(Name, Administrator, Pin));

        ui.Tap("Account");
        AuditAll(ui);
        ui.Tap(Name);
        ui.Type(Pin);
        Look(ui, "longest");
        ui.PressKey();
        ui.Find<AccountPage>();
        AuditAll(ui);
    }

    private static void EnterName(UiHarness ui, string text)
    {
        ui.Tap(ui.Find<MenuItem>("Name"));
        ui.Type(text);
        ui.PressKey();
        ui.Advance(Ms(500));
    }

    private static void ChooseLevel(UiHarness ui, string level)
    {
        ui.Tap(ui.Find<Dropdown<AccessLevel>>());
        ui.Tap(level);
    }

    private static void Look(UiHarness ui, string name)
    {
        ui.MatchSnapshot(name);
        AuditAll(ui);
    }

    private static void AuditAll(UiHarness ui) =>
        ui.Across(_ => ui.Audit(), new() { Rotations = [Rotation.None, Rotation.Clockwise90] });
}
