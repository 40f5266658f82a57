using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Core;

public class ErrorNoticeTests
{
    [Fact]
    public void An_exception_shows_a_notice_that_names_no_cause() =>
        Looks.MatchInThemes(
            "error-notice",
            () => new Column { new Label("Output"), new Label("12.00 V"), new Button("Stop") },
            [(ui, _) => Fail(ui)]
        );

    [Fact]
    public void The_notice_takes_no_touch_goes_by_itself_and_does_not_come_back_at_once()
    {
        var button = new Button("Stop");
        var clicks = 0;
        button.Clicked += (_, _) => clicks++;
        using var ui = UiHarness.Show(new Column { button });
        var calm = ui.Capture().Pixels.ToArray();

        Fail(ui);
        Assert.NotEqual(calm, ui.Capture().Pixels.ToArray());
        ui.VerifyGlass();
        ui.Tap(new Point(120, 20));
        Assert.Equal((1, true), (clicks, IsShown(ui)));
        ui.Advance(TimeSpan.FromSeconds(3));
        Fail(ui);
        Assert.Equal(calm, ui.Capture().Pixels.ToArray());
        ui.Time.Advance(ErrorNotices.Pause);
        Fail(ui);

        Assert.True(IsShown(ui));
    }

    [Fact]
    public void The_notice_can_be_turned_off()
    {
        using var ui = UiHarness.Host(services =>
            services.AddTft28Ui().UseHomePage<Page>().Configure(options => options.ShowErrors = false)
        );

        Fail(ui);

        Assert.False(IsShown(ui));
    }

    private static bool IsShown(UiHarness ui) => ui.Screen.Root.Children.Any(layer => layer is ErrorNotice);

    private static void Fail(UiHarness ui)
    {
        ui.Screen.Post(() => throw new FormatException("card 4111 1111"));
        Assert.Throws<UiTestException>(() => ui.Settle());
        ui.Settle();
    }
}
