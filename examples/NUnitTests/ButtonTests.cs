using NUnit.Framework;
using Tft28.Ui.Testing;
using Tft28.Ui.Widgets;

namespace NUnitTests;

[Parallelizable(ParallelScope.All)]
public class ButtonTests
{
    [Test]
    public async Task A_test_may_await_between_its_taps()
    {
        var taps = 0;
        using var ui = UiHarness.Show(new Button("Count", () => taps++));

        ui.Tap("Count");
        await Task.Yield();
        ui.Tap("Count");

        Assert.That(taps, Is.EqualTo(2));
    }

    [Test]
    public void A_tap_on_a_disabled_button_fails_and_says_so()
    {
        using var ui = UiHarness.Show(new Button("Start") { IsEnabled = false });

        Assert.That(() => ui.Tap("Start"), Throws.TypeOf<UiTestException>().With.Message.Contains("disabled"));
    }
}
