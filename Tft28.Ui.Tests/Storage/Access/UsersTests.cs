using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;
using static Tft28.Ui.AccessLevel;
using static Tft28.Ui.Tests.Storing.UsersRig;

namespace Tft28.Ui.Tests.Storing;

public sealed class UsersTests
{
    /// <summary>A file of version 1. Ada's hash is of the PIN 2468, and was made by Python's hashlib.</summary>
    private const string VersionOne = """
        { "Kind": "oven.users", "Version": 1, "Values": { "Users": [ {
          "Id": 1, "Name": "Ada", "Level": "Administrator",
          "Pin": { "Iterations": 1000, "Salt": "MDEyMzQ1Njc4OWFiY2RlZg==",
                   "Hash": "RykCuFJiXjaaWy/+Tf9rr0wUj5t7g5zOKdXms+nU5TA=" } } ] } }
        """;

    public static TheoryData<string, string> Damages =>
        new()
        {
            { VersionOne, "" },
            { "} ] } }", "" },
            { "\"Version\": 1", "\"Version\": 2" },
            { "Administrator", "Operator" },
            { "1000", "2000000000" },
            { "MDEy", "" },
            { "[ {", "[ null, {" },
            { VersionOne, """{ "Kind": "oven.users", "Version": 1, "Values": { "Users": [] } }""" },
            { VersionOne, """{ "Kind": "oven.users", "Version": 1, "Values": { } }""" },
        };

    [Fact]
    public void Users_outlive_a_power_cut_in_a_private_file_of_salted_hashes()
    {
        using var first = StartStaffed();
        first.Run(() => first.Users().AddAsync("Cy", Supervisor, BenPin));
        first.Run(first.Services.GetRequiredService<StateStore>().SaveAsync);

        using var ui = first.Restart(cutPower: true);
        ui.LogInAs("Cy", BenPin);

        Assert.Equal(new("Cy", Supervisor), ui.Screen.Access.User);
        var text = File.ReadAllText(ui.UsersPath());
        var hashes = JsonNode.Parse(text)["Values"]["Users"].AsArray().Select(user => $"{user["Pin"]["Hash"]}");
        Assert.Equal(3, hashes.Distinct().Count());
        Assert.DoesNotMatch($"{AdaPin}|{BenPin}", text);
        if (!OperatingSystem.IsWindows())
        {
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(ui.UsersPath()));
        }
    }

    [Fact]
    public void A_file_of_version_one_opens()
    {
        using var folder = new TempFolder();
        using var ui = StartOn(folder, VersionOne);

        ui.Tap("Start");
        ui.EnterPin("2468");

        Assert.Equal("Ada", ui.UserName());
    }

    [Theory]
    [MemberData(nameof(Damages))]
    public void A_damaged_or_newer_file_is_kept_and_leaves_all_locked(string part, string replacement)
    {
        using var folder = new TempFolder();
        var text = VersionOne.Replace(part, replacement);
        using var first = StartOn(folder, text, new() { AdministratorPin = AdaPin });
        Assert.Contains(Alarms(first), alarm => alarm.Alarm.Name == "Stored data damaged");
        using var ui = first.Restart();

        ui.Tap("Start");

        ui.Find("The file of users is damaged, or cannot be read.");
        Assert.Equal("The users cannot be read.", Refusal(() => ui.Users().AddAsync("Eve", Administrator, BenPin)));
        ui.Run(ui.Services.GetRequiredService<StateStore>().SaveAsync);
        Assert.Equal(text, File.ReadAllText(ui.UsersPath()));
    }

    [Fact]
    public void A_failed_save_raises_an_alarm_and_is_tried_again()
    {
        using var ui = StartOven();
        Directory.CreateDirectory(ui.UsersPath());
        ui.Run(() => ui.Users().AddAsync("Ada", Administrator, AdaPin));
        ui.Advance(Ms(1000));
        Assert.Contains(Alarms(ui), alarm => alarm is { Alarm.Name: "Cannot save data", IsActive: true });

        Directory.Delete(ui.UsersPath());
        ui.Advance(Ms(11_000));

        Assert.Contains("Ada", File.ReadAllText(ui.UsersPath()));
        Assert.DoesNotContain(Alarms(ui), alarm => alarm.IsActive);
    }

    [Theory]
    [InlineData("ADA", Operator, "1234", "Another user has this name.")]
    [InlineData(" ", Operator, "1234", "Enter a name.")]
    [InlineData(null, Operator, "1234", "Enter a name.")]
    [InlineData("Ada ", Operator, "1234", "A name must be one line of plain text.")]
    [InlineData("a\nb", Operator, "1234", "A name must be one line of plain text.")]
    [InlineData("abcdefghijklmnopqrstuvwxy", Operator, "1234", "A name has at most 24 characters.")]
    [InlineData("Cy", Anyone, "1234", "A user is an Operator, a Supervisor or an Administrator.")]
    [InlineData("Cy", Operator, "123", "A PIN has 4 to 16 digits.")]
    [InlineData("Cy", Operator, "12a4", "A PIN has 4 to 16 digits.")]
    [InlineData("Cy", Operator, "12345678901234567", "A PIN has 4 to 16 digits.")]
    public void A_wrong_user_is_refused_with_the_reason(string name, AccessLevel level, string pin, string reason)
    {
        using var ui = StartStaffed();

        Assert.Equal(reason, Refusal(() => ui.Users().AddAsync(name, level, pin)));
        Assert.Equal(2, ui.Users().All.Count);
    }

    [Fact]
    public void Fifty_users_with_the_longest_names_fit_and_one_more_is_refused()
    {
        using var first = StartOven();
        foreach (var i in Enumerable.Range(10, 50))
        {
            first.Run(() =>
                first.Users().AddAsync($"{i}{string.Concat(Enumerable.Repeat("😀", 11))}", Administrator, AdaPin)
            );
        }

        using var ui = first.Restart();

        Assert.Equal(50, ui.Users().All.Count);
        Assert.Equal("There is no room for another user.", Refusal(() => ui.Users().AddAsync("Cy", Operator, BenPin)));
    }

    [Fact]
    public void There_is_always_an_administrator()
    {
        using var ui = StartOven();
        var users = ui.Users();
        Assert.Equal("There must be an administrator.", Refusal(() => users.AddAsync("Ben", Operator, BenPin)));
        ui.Run(() => users.AddAsync("Ada", Administrator, AdaPin));

        Assert.Throws<ChangeRefusedException>(() => users.Remove("ada"));
        Assert.Throws<ChangeRefusedException>(() => users.SetLevel("Ada", Supervisor));
        ui.Run(() => users.AddAsync("Ben", Administrator, BenPin));
        users.Remove("ada");

        Assert.Equal([new("Ben", Administrator)], users.All);
    }

    [Fact]
    public void Wrong_tries_count_against_one_user_through_another_s_log_in_a_new_name_and_a_power_cut()
    {
        using var first = StartStaffed();
        first.LogInAs("Ada", "1111");
        first.EnterPin("2222");
        first.GoHome();
        first.LogInAs("Ben", BenPin);
        first.LogOut();
        first.Users().Rename("Ada", "Adele");
        first.Advance(Ms(1000));
        first.LogInAs("Adele", "3333");

        using var ui = first.Restart(offFor: TimeSpan.FromDays(1), cutPower: true);
        ui.LogInAs("Adele", AdaPin);
        Assert.Null(ui.UserName());
        ui.Advance(TimeSpan.FromSeconds(30));
        ui.EnterPin(AdaPin);

        Assert.Equal("Adele", ui.UserName());
    }

    [Fact]
    public void A_new_pin_ends_the_lockout_and_the_old_one_stops_working_on_an_open_pad()
    {
        using var ui = StartStaffed();
        ui.LogInAs("Ben", "1111");
        ui.EnterPin("2222");
        ui.EnterPin("3333");

        ui.Run(() => ui.Users().SetPinAsync("Ben", "777777"));
        ui.Advance(Ms(1000));
        ui.EnterPin(BenPin);
        Assert.Null(ui.UserName());
        ui.GoHome();
        ui.LogInAs("Ben", "777777");

        Assert.Equal("Ben", ui.UserName());
    }

    [Fact]
    public void Whoever_is_logged_in_follows_a_change_and_the_trail_has_it_all_but_no_pin()
    {
        using var ui = StartStaffed(new() { IdleTimeout = TimeSpan.FromMinutes(1) });
        ui.LogInAs("Ada", "1111");
        ui.EnterPin(AdaPin);
        ui.Run(() => ui.Users().SetLevel("Ben", Administrator));
        ui.Run(() => ui.Users().SetPinAsync("Ben", "777777"));
        ui.Tap("Manage");

        ui.Run(() => ui.Users().Rename("Ada", "Adele"));
        ui.Find<UsersPage>();
        ui.Run(() => ui.Users().SetLevel("Adele", Operator));
        Assert.Single(ui.Screen.Navigator.Pages);
        ui.Advance(TimeSpan.FromMinutes(1));
        ui.LogInAs("Adele", AdaPin);
        ui.Run(() => ui.Users().Remove("Adele"));

        Assert.Null(ui.UserName());
        Assert.Equal(
            [
                ": User added Ada Administrator",
                ": User added Ben Operator",
                ": Wrong PIN Ada",
                "Ada: Logged in",
                "Ada: Level changed Ben Operator Administrator",
                "Ada: PIN changed Ben",
                "Ada: User renamed Ada Adele",
                "Adele: Level changed Adele Administrator Operator",
                "Adele: Logged out",
                "Adele: Logged in",
                "Adele: User removed Adele Operator",
                "Adele: Logged out",
            ],
            ui.AccessTrail()
        );
    }

    [Fact]
    public void A_configured_pin_is_applied_once_for_each_new_value()
    {
        using var folder = new TempFolder();
        using (var first = Start(AdaPin))
        {
            Assert.True(LogsIn(first, AdaPin));
            first.Run(() => first.Users().SetPinAsync("Administrator", BenPin));
        }

        using (var second = Start(AdaPin))
        {
            Assert.False(LogsIn(second, AdaPin));
            Assert.True(LogsIn(second, BenPin));
        }

        using var third = Start("13572468");
        Assert.False(LogsIn(third, BenPin));
        Assert.True(LogsIn(third, "13572468"));

        UiHarness Start(string pin) =>
            StartOven(new() { AdministratorPin = pin }, harness: new() { StateDirectory = folder.Path });

        static bool LogsIn(UiHarness ui, string pin)
        {
            ui.Tap("Start");
            ui.EnterPin(pin);
            ui.GoHome();
            return ui.UserName() is not null;
        }
    }

    [Fact]
    public void A_wrong_configured_pin_stops_the_start_and_is_not_quoted()
    {
        var error = Assert.Throws<SetupException>(() =>
            new ServiceCollection().AddTft28Storage("oven").AddUsers(new() { AdministratorPin = "98x76" })
        );

        Assert.Contains("AdministratorPin", error.Message);
        Assert.DoesNotContain("98x76", error.Message);
    }

    [Fact]
    public async Task On_a_device_a_pin_gets_the_full_count_of_rounds_on_another_thread()
    {
        using var folder = new TempFolder();
        var services = new ServiceCollection().AddSingleton(new StateLocation(folder.Path));
        services.AddTft28Storage("oven").AddUsers();
        await using var provider = services.BuildServiceProvider();
        var users = provider.GetRequiredService<Users>();
        Thread changer = null;
        users.PropertyChanged += (_, _) => changer = Thread.CurrentThread;
        Task adding = null;

        var caller = new Thread(() => adding = users.AddAsync("Ada", Administrator, AdaPin));
        caller.Start();
        caller.Join();
        await adding;

        Assert.True(changer.IsThreadPoolThread);
        var pin = users.Find("Ada").Pin;
        Assert.Equal(Rfc2898DeriveBytes.Pbkdf2(AdaPin, pin.Salt, 100_000, HashAlgorithmName.SHA256, 32), pin.Hash);
    }

    private static UiHarness StartOn(TempFolder folder, string file, UserOptions options = null)
    {
        File.WriteAllText(Path.Combine(folder.Path, "oven.users.json"), file);
        return StartOven(options, harness: new() { StateDirectory = folder.Path });
    }

    private static IReadOnlyList<AlarmState> Alarms(UiHarness ui) =>
        ui.Services.GetRequiredService<AlarmCenter>().Standing;

    private static string Refusal(Func<Task> change) =>
        Assert.IsType<ChangeRefusedException>(change().Exception?.InnerException).Message;
}
