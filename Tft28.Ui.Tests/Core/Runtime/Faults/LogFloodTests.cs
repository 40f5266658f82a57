using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Tests.Core;

public class LogFloodTests
{
    [Fact]
    public void An_error_that_keeps_coming_is_logged_ever_more_rarely_and_so_is_an_error_handler_that_throws()
    {
        using var bench = new HealingBench(HealingBench.Small());
        bench.Screen.ShowsErrors = false;
        bench.Screen.Error += (_, _) => throw new FormatException();

        var timer = bench.Key.Every(Ms(10), HealingBench.Throw);
        bench.Run(10_000);
        timer.Dispose();
        Assert.Equal((10, 10), (Logged(bench, "from Column > Box"), Logged(bench, "Error handler")));

        bench.Run(61_000);
        bench.Key.After(Ms(10), HealingBench.Throw);
        bench.Run(20);
        Assert.Equal((11, 11), (Logged(bench, "from Column > Box"), Logged(bench, "Error handler")));
    }

    [Fact]
    public void One_fault_in_a_thousand_new_widgets_does_not_flood_the_log_or_hide_another()
    {
        using var bench = new HealingBench(HealingBench.Small());
        bench.Screen.ShowsErrors = false;

        for (var i = 0; i < 1000; i++)
        {
            bench.Screen.Content = new Row
            {
                new Box { Width = 99, OnPaint = HealingBench.Throw },
            };
            bench.Run(20);
        }

        bench.Screen.Post(HealingBench.Throw);
        bench.Run(20);
        Assert.Equal(
            (36, 36, 1),
            (Logged(bench, "from Row > Box"), Logged(bench, "sticks out"), Logged(bench, "posted work"))
        );
    }

    [Fact]
    public void A_te_line_that_comes_and_goes_is_logged_ever_more_rarely_across_resets_too()
    {
        var options = HealingBench.Small();
        EmulatedModule.Complete(options);
        options.Pins.Te = 6;
        options.Refresh = null;
        using var bench = new HealingBench(options);

        for (var frame = 0; frame < 600; frame++)
        {
            bench.Wires.Panel.Registers.PulsesTearing = frame % 10 < 2;
            bench.Key.Color = frame % 2 == 0 ? Green : Red;
            bench.Wires.Faults.FailingPanelTransfers = frame % 60 == 0 ? 1 : 0;
            bench.Run(frame % 60 == 0 ? 1000 : 40);
        }

        Assert.Equal(6, Logged(bench, "TE line"));
    }

    private static int Logged(HealingBench bench, string text) =>
        bench
            .Rig.Log.Collector.GetSnapshot()
            .Count(entry => entry.Level >= LogLevel.Warning && entry.Message.Contains(text, StringComparison.Ordinal));
}
