namespace Tft28.Ui.Tests.Core;

/// <summary>Compares the glass with a fresh render, again and again, while a random screen changes.</summary>
internal static class GlassPromise
{
    /// <summary>
    /// A screen of a few kinds among the layouts, which tries each of them harder than a screen of all kinds does.
    /// </summary>
    public static void CheckAmongLayouts(int seed, RandomKind[] kinds) =>
        Check(seed, 100, [.. kinds, .. kinds, .. LayoutKinds.RandomKinds]);

    public static void Check(int seed, int checks, IEnumerable<RandomKind> kinds)
    {
        var random = new Random(seed);
        var screen = new RandomScreen(random, kinds);
        var options = With(
            seed % 2 == 0 ? TouchController.Ft6336 : TouchController.Xpt2046,
            (Rotation)(90 * (seed / 4 % 4))
        );
        options.Module = seed / 2 % 2 == 0 ? PanelModels.TftH028A1 : PanelModels.Wf28Jtyajdnf0;
        using var ui = UiHarness.Show(screen.Tree(), options);

        for (var check = 0; check < checks; check++)
        {
            // Every check follows a frame that sent something. It renews every cache, so often several pass in between.
            var hasSent = false;
            while (!hasSent || random.Next(3) == 0)
            {
                var changes = random.Next(1, 5);
                for (var i = 0; i < changes; i++)
                {
                    screen.Change(ui);
                }

                var sent = ui.Advance(Ms(random.Next(25)));
                hasSent |= sent.Bytes > 0;
            }

            var layout = BoundsOfShown(ui);
            ui.VerifyGlass();
            Assert.Equal(BoundsOfShown(ui), layout);
        }
    }

    private static Rect[] BoundsOfShown(UiHarness ui) => [.. ui.FindAll<Widget>().Select(widget => widget.Bounds)];
}
