using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class SettingsPageTests
{
    [Theory]
    [InlineData("Display", typeof(DisplayPage))]
    [InlineData("Network", typeof(NetworkPage))]
    [InlineData("Date and time", typeof(DateTimePage))]
    [InlineData("USB drives", typeof(DrivesPage))]
    [InlineData("About", typeof(AboutPage))]
    [InlineData("Power", typeof(PowerPage))]
    public void Without_users_the_knob_opens_every_page(string row, Type page)
    {
        using var ui = SystemDevice.Start();

        ui.TurnTo(row);
        ui.PressKey();

        Assert.IsType(page, ui.Screen.Navigator.Current);
    }

    [Theory]
    [InlineData("Display", AccessLevel.Anyone)]
    [InlineData("Network", AccessLevel.Supervisor)]
    [InlineData("Date and time", AccessLevel.Supervisor)]
    [InlineData("USB drives", AccessLevel.Operator)]
    [InlineData("About", AccessLevel.Anyone)]
    [InlineData("Power", AccessLevel.Operator)]
    public void With_users_the_pages_that_change_the_system_need_a_level(string row, AccessLevel level)
    {
        using var ui = SystemDevice.Start(extend: storage => storage.AddUsers());
        ui.LogIn(AccessLevel.Administrator);

        ui.TapRow(row);
        var page = ui.Screen.Navigator.Current;
        ui.LogOut();

        Assert.Equal(level, page.RequiredLevel);
        Assert.Equal(level == AccessLevel.Anyone, ui.Screen.Navigator.Current == page);
    }

    [Fact]
    public void The_last_question_of_a_factory_reset_closes_at_a_log_out_even_over_an_open_page()
    {
        using var ui = SystemDevice.Start(new() { PowerLevel = AccessLevel.Anyone }, storage => storage.AddUsers());
        ui.LogIn(AccessLevel.Administrator);
        ui.TapRow("Power");
        ui.TapRow("Factory reset");
        ui.Advance(TimeSpan.FromSeconds(10));
        ui.Tap("Continue");

        ui.LogOut();

        Assert.IsType<PowerPage>(ui.Screen.Navigator.Current);
    }

    [Fact]
    public void A_program_can_open_a_page_to_anyone()
    {
        using var ui = SystemDevice.Start(new() { NetworkLevel = AccessLevel.Anyone }, storage => storage.AddUsers());

        ui.TapRow("Network");

        Assert.IsType<NetworkPage>(ui.Screen.Navigator.Current);
    }
}
