namespace Tft28.Ui.Tests.Core;

/// <summary>
/// Whenever flushing has caught up, the glass equals a render of the same tree with every cache discarded.
/// </summary>
public class GlassPromiseTests
{
    private const int ChecksPerSeed = 250;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_glass_equals_a_fresh_render_after_random_changes_and_touches(int seed) =>
        GlassPromise.Check(seed, ChecksPerSeed, RandomKind.All);

    [Fact]
    public void The_check_catches_a_widget_that_changes_without_saying_so()
    {
        var lamp = new ForgetfulLamp { Name = "lamp", Height = 10 };
        using var ui = UiHarness.Show(new Column { lamp, new Box() });
        ui.VerifyGlass();

        lamp.IsOn = true;

        Assert.StartsWith(
            "2400 pixels within 0,0 240x10, at Column > ForgetfulLamp #lamp,",
            Assert.Throws<UiTestException>(ui.VerifyGlass).Message
        );
    }

    private sealed class ForgetfulLamp : Widget
    {
        public bool IsOn { get; set; }

        protected override void Paint(Painter painter) => painter.FillRect(LocalBounds, IsOn ? Red : Blue);
    }
}
