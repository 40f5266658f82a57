using System.Runtime.CompilerServices;

namespace Tft28.Ui.Tests.Core;

public class KeptWidgetTests
{
    [Fact]
    public void A_button_that_was_tapped_does_not_keep_its_old_screen_alive()
    {
        var button = new Button("Go");
        var screen = TapOnAScreen(button);

        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();

        Assert.False(screen.IsAlive);
        GC.KeepAlive(button);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference TapOnAScreen(Button button)
    {
        using var ui = UiHarness.Show(button);
        ui.Tap(button);
        ui.Advance(Ms(1000));
        return new WeakReference(ui.Screen);
    }
}
