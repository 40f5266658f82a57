using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

/// <summary>What every endless motion must keep to.</summary>
internal static class MotionChecks
{
    public static void AssertRests(UiHarness ui)
    {
        ui.Advance(Ms(5000));
        var frames = ui.Screen.FrameCount;
        ui.VerifyBudget(WireBudget.Nothing, Ms(10_000));
        Assert.Equal(frames, ui.Screen.FrameCount);
    }

    /// <summary>Plays some frames to warm up, and then counts the bytes that further frames allocate.</summary>
    public static long AllocatedBy(
        Widget content,
        int warmUps,
        int frames,
        Action<int> change = null,
        FakeTimeProvider time = null
    )
    {
        time ??= new FakeTimeProvider();
        var clock = new Clock(time, time.Advance);
        var options = new HardwareOptions { Module = PanelModels.TftH028A1, Pins = { Dc = 25 } };
        var display = Hardware.CreateDisplay(options, new Benchmarks.DiscardingPorts(clock));
        var screen = new Screen(display, clock: clock) { Content = content };
        using var stepper = new ScreenStepper(screen);
        Play(warmUps);
        var firstFrame = screen.FrameCount;
        var before = GC.GetAllocatedBytesForCurrentThread();

        Play(frames);

        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.InRange(screen.FrameCount - firstFrame, frames / 10, frames);
        return allocated;

        void Play(int count)
        {
            for (var frame = 0; frame < count; frame++)
            {
                time.Advance(Ms(17));
                change?.Invoke(frame);
                stepper.Step();
            }
        }
    }
}
