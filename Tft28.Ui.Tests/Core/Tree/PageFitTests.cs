namespace Tft28.Ui.Tests.Core;

/// <summary>The content fits in landscape, but below the banner only in portrait or at half the scale.</summary>
public sealed class PageFitTests : IDisposable
{
    private readonly Stack _content = new() { Width = 100, Height = 210 };
    private readonly UiHarness _ui;

    public PageFitTests()
    {
        _ui = UiHarness.Show(new Page { Content = new Column { _content } }, new() { Rotation = Rotation.Clockwise90 });
        _ui.Run(() => _ui.Screen.Overlays.Add(new Strip()));
    }

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void A_page_that_was_scaled_down_below_a_banner_regains_its_size_when_the_screen_turns()
    {
        var scaledDown = _content.ScreenBounds;
        Assert.InRange(scaledDown.Height, 1, 200);

        _ui.Run(() => _ui.Screen.Rotation = Rotation.None);
        Assert.Equal(new Size(100, 210), _content.ScreenBounds.Size);
        _ui.VerifyGlass();

        _ui.Run(() => _ui.Screen.Rotation = Rotation.Clockwise90);
        Assert.Equal(scaledDown, _content.ScreenBounds);
        _ui.VerifyGlass();
    }

    [Fact]
    public void A_page_that_was_scaled_down_below_a_banner_regains_its_size_in_a_smaller_theme()
    {
        _ui.Run(() => _ui.Screen.Theme = Theme.Dark.Scaled(0.5));

        Assert.Equal(new Size(50, 105), _content.ScreenBounds.Size);
        _ui.VerifyGlass();
    }

    private sealed class Strip : Banner
    {
        protected override Size Measure(Constraints limits) => new(0, 48);
    }
}
