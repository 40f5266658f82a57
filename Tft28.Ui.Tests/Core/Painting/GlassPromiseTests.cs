namespace Tft28.Ui.Tests.Core;

/// <summary>Whenever flushing has caught up, the glass equals a render of the same tree with every cache discarded.</summary>
public class GlassPromiseTests
{
    private const int ChecksPerSeed = 250;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_glass_equals_a_fresh_render_after_random_changes_and_touches(int seed)
    {
        var random = new Random(seed);
        var screen = new RandomScreen(random);
        var options = With(seed % 2 == 0 ? TouchController.Ft6336 : TouchController.Xpt2046, (Rotation)(90 * (seed / 4 % 4)));
        options.Module = seed / 2 % 2 == 0 ? PanelModels.TftH028A1 : PanelModels.Wf28Jtyajdnf0;
        using var ui = UiHarness.Show(screen.Tree(), options);

        for (var check = 0; check < ChecksPerSeed; check++)
        {
            // Every check follows a frame that sent something. It renews every cache, so often several pass in between.
            for (var sent = 0; sent == 0 || random.Next(3) == 0;)
            {
                Enumerable.Range(0, random.Next(1, 5)).ToList().ForEach(_ => screen.Change(ui));
                sent += ui.Advance(Ms(random.Next(25))).Bytes > 0 ? 1 : 0;
            }

            var layout = BoundsOfShown(ui);
            ui.VerifyGlass();
            Assert.Equal(BoundsOfShown(ui), layout);
        }
    }

    [Fact]
    public void The_check_catches_a_widget_that_changes_without_saying_so()
    {
        var lamp = new ForgetfulLamp { Name = "lamp", Height = 10 };
        using var ui = UiHarness.Show(new Column { lamp, new Box() });
        ui.VerifyGlass();

        lamp.IsOn = true;

        Assert.StartsWith("2400 pixels within 0,0 240x10, at Column > ForgetfulLamp #lamp,", Assert.Throws<UiTestException>(ui.VerifyGlass).Message);
    }

    private static Rect[] BoundsOfShown(UiHarness ui) => [.. ui.FindAll<Widget>().Select(widget => widget.Bounds)];

    private sealed class ForgetfulLamp : Widget
    {
        public bool IsOn { get; set; }

        protected override void Paint(Painter painter) => painter.FillRect(LocalBounds, IsOn ? Red : Blue);
    }
}
