using System.Threading.Channels;

namespace Tft28.Ui.Tests.Core;

public class ThreadTimerTests
{
    private static readonly TimeSpan GiveUpAfter = TimeSpan.FromMinutes(2);

    [Fact]
    public async Task It_calls_back_once_for_each_setting_and_its_thread_ends_with_it()
    {
        var clock = new Clock();
        var calls = Channel.CreateUnbounded<(Thread Thread, TimeSpan At)>();
        using var timer = ThreadTimer.Create("timer", clock, () =>
            calls.Writer.TryWrite((Thread.CurrentThread, clock.Now))
        );
        Thread thread = null;

        for (var round = 0; round < 20; round++)
        {
            timer.Change(TimeSpan.FromDays(1), Timeout.InfiniteTimeSpan);
            var due = clock.Now + Ms(2);
            timer.Change(Ms(2), Timeout.InfiniteTimeSpan);
            var call = await calls.Reader.ReadAsync(TestEnds).AsTask().WaitAsync(GiveUpAfter, TestEnds);
            Assert.True(call.At >= due);
            Assert.False(call.Thread.IsThreadPoolThread);
            thread = call.Thread;
        }

        timer.Dispose();

        Assert.True(thread.Join(GiveUpAfter));
        Assert.Equal(0, calls.Reader.Count);
    }

    [Fact]
    public async Task A_blocked_ui_thread_is_noticed_in_real_time()
    {
        var screen = new Screen(new MemoryDisplay(new(8, 8)))
        {
            BlockedAfter = TimeSpan.FromSeconds(1),
            Content = new Page(),
        };
        await using var runner = await ScreenRunner.StartAsync(screen);
        await screen.WhenShownAsync();

        var wasNoticed = await screen.InvokeAsync(() => SpinWait.SpinUntil(() => screen.IsBlocked, GiveUpAfter));

        Assert.True(wasNoticed);
    }
}
