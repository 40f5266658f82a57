using System.Globalization;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Benchmarks;

/// <summary>A scene after its first paint, stepped frame by frame on a fake 60 Hz clock.</summary>
internal sealed class SceneRun : IDisposable
{
    private static readonly TimeSpan FrameTime = TimeSpan.FromTicks((TimeSpan.TicksPerSecond / 60) + 1);

    private readonly FakeTimeProvider _time = new();
    private readonly Scene _scene;
    private readonly ScreenStepper _stepper;
    private int _next;

    public SceneRun(Scene scene, HardwareOptions options, Func<Clock, IPorts> createPorts)
    {
        var clock = new Clock(_time, _time.Advance);
        _scene = scene;
        options.Refresh = null;
        var display = Hardware.CreateDisplay(options, createPorts(clock));
        var screen = new Screen(display, clock: clock)
        {
            Rotation = options.Rotation,
            Culture = CultureInfo.InvariantCulture,
            Content = scene,
        };
        _stepper = new ScreenStepper(screen);
        _stepper.Step();
    }

    /// <summary>Plays as many frames as a scene has, counting on from the last call.</summary>
    public void Play()
    {
        for (var i = 0; i < Scene.Frames; i++)
        {
            _time.Advance(FrameTime);
            _scene.Apply(_next);
            _stepper.Step();
            _next++;
        }

        if (!_stepper.IsSettled)
        {
            throw new InvalidOperationException(
                "The last frame did not reach the glass, so the figures would be too good."
            );
        }
    }

    public void Dispose() => _stepper.Dispose();
}
