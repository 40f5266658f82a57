namespace Tft28.Ui.Tests.Widgets;

public class TileTests
{
    [Fact]
    public void A_tap_on_its_badge_or_the_knob_runs_the_action_and_leaves_the_state_to_the_program()
    {
        List<string> runs = [];
        var light = new Tile("Light", Icons.Light, () => runs.Add("light")) { IsOn = false, Badge = "2" };
        var fan = new Tile("Fan", Icons.Fan, () => runs.Add("fan"));
        using var ui = UiHarness.Show(new Grid { Columns = [Track.Star(), Track.Star()], Children = { light, fan } });

        ui.Tap(ui.Find<Badge>().ScreenBounds.Center);
        ui.TurnTo(fan);
        ui.PressKey();

        Assert.Equal(["light", "fan"], runs);
        Assert.False(light.IsOn);
    }

    [Theory]
    [InlineData("Programmes", false)]
    [InlineData("Audit trail", true)]
    public void A_low_tile_gives_up_its_icon_sooner_than_break_a_word(string text, bool keepsIcon)
    {
        using var withIcon = Show(Icons.List);
        using var without = Show(null);

        Assert.Equal(keepsIcon, !withIcon.Capture().Equals(without.Capture()));

        UiHarness Show(IconShape icon) =>
            UiHarness.Show(
                new Column
                {
                    new Tile(text, icon) { Width = 110, Height = 55 },
                }
            );
    }

    [Fact]
    public void A_test_sees_its_detail_and_its_alert()
    {
        var taps = 0;
        var tile = new Tile("Water", Icons.Drop, () => taps++) { Detail = "8 %", Alert = Severity.Warning };
        using var ui = UiHarness.Show(new Column { tile });

        Assert.Equal("Button \"Water\"\n  Text \"8 %\"\n  Indicator \"Warning\"\n", ui.CaptureText());
        ui.Tap("8 %");
        Assert.Equal(1, taps);

        ui.Run(() => tile.Alert = Severity.Critical);
        Assert.Single(ui.FindAll<Widget>("Critical"));

        ui.Run(() => tile.Alert = null);
        ui.Run(() => tile.Detail = "");
        Assert.Equal("Button \"Water\"\n", ui.CaptureText());
    }

    [Fact]
    public void While_its_task_runs_it_looks_pending_and_takes_no_tap()
    {
        var export = new TaskCompletionSource();
        var runs = 0;
        var tile = new Tile("Export", Icons.Usb, ExportAsync);
        using var ui = UiHarness.Show(new Column { tile });
        var atRest = ui.Capture();

        ui.Tap(tile);
        ui.Advance(Ms(500));
        ui.Tap(tile.ScreenBounds.Center);
        Assert.NotEqual(atRest, ui.Capture());
        ui.VerifyBudget(new() { BusMilliseconds = 10 }, Ms(1000));
        ui.Run(export.SetResult);

        Assert.Equal(1, runs);
        Assert.Equal(atRest, ui.Capture());
        MotionChecks.AssertRests(ui);

        Task ExportAsync()
        {
            runs++;
            return export.Task;
        }
    }

    [Fact]
    public void An_abnormal_tile_keeps_its_shape_while_its_task_runs()
    {
        var refill = new TaskCompletionSource();
        var tile = new Tile("Water", Icons.Drop, () => refill.Task) { Alert = Severity.Warning };
        using var ui = UiHarness.Show(new Column { tile });
        var atRest = FarCorner();

        ui.Tap(tile);
        ui.Advance(TimeSpan.FromSeconds(1));

        Assert.True(tile.IsBusy);
        Assert.Equal(atRest, FarCorner());
        ui.VerifyGlass();
        refill.SetResult();

        uint[] FarCorner()
        {
            var picture = ui.Capture();
            var box = tile.ScreenBounds;
            var rows = Enumerable.Range(box.Y, 40);
            return
            [
                .. rows.SelectMany(y => picture.Pixels.Slice((y * picture.Size.Width) + box.Right - 40, 40).ToArray()),
            ];
        }
    }

    [Fact]
    public void Its_texts_follow_the_language()
    {
        var tile = new Tile("Cancel") { Detail = "No data" };

        using var ui = UiHarness.Show(tile, new() { Culture = Phrases.German, Localizer = new Phrases() });

        Assert.Equal(("Abbrechen", "Keine Daten"), (tile.Text, tile.Detail));
    }

    [Fact]
    public void A_changing_detail_allocates_nothing()
    {
        string[] details = ["180 °C", "181 °C"];
        var tile = new Tile("Chamber", Icons.Thermometer) { IsOn = true };

        Assert.Equal(0, MotionChecks.AllocatedBy(new Column { tile }, 30, 30, n => tile.Detail = details[n % 2]));
    }
}
