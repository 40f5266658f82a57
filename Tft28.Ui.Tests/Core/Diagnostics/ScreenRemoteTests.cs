using Tft28.Ui.Tests.Simulator;

namespace Tft28.Ui.Tests.Core;

public sealed class ScreenRemoteTests : IDisposable
{
    private readonly Probe _probe = new();
    private readonly UiHarness _ui;
    private readonly ScreenRemote _remote;

    public ScreenRemoteTests()
    {
        _ui = UiHarness.Show(_probe, With(TouchController.Xpt2046, Rotation.Clockwise90));
        _remote = new ScreenRemote(_ui.Screen);
    }

    public void Dispose()
    {
        _remote.Dispose();
        _ui.Dispose();
    }

    [Fact]
    public void A_capture_is_what_the_glass_shows()
    {
        var glass = new uint[320 * 240];
        _ui.Module.Look(glass, Rotation.Clockwise90);

        Assert.Equal(glass, Capture());
    }

    [Fact]
    public void No_frame_is_captured_while_a_page_with_a_secret_slides_in_stays_or_slides_out()
    {
        var secret = new Probe { Secret = { IsVisible = true } };
        var refused = 0;
        for (var frame = 0; frame < 80; frame++)
        {
            if (frame == 0)
            {
                _ui.Screen.Post(() => _ui.Screen.Navigator.Push(secret));
            }
            else if (frame == 40)
            {
                _ui.Screen.Post(() => _ui.Screen.Navigator.Back());
            }

            var pixels = Capture();
            refused += pixels is null ? 1 : 0;
            Assert.False(pixels?.Contains(0xFF00FF00) ?? false, $"Capture {frame} has the secret.");
        }

        Assert.InRange(refused, 40, 79);
    }

    [Fact]
    public void A_secret_that_a_handler_hides_just_after_it_was_painted_is_not_captured()
    {
        var secret = _probe.Secret;
        _probe.Target.Gestures.OfType<TapGesture>().Single().Cancelled += (_, _) => secret.IsVisible = false;
        _ui.Press(Probe.OnTarget);

        // It appears under the finger, which cancels the press at the end of that very frame.
        _ui.Screen.Post(() => At(new(20, 30, 60, 40), secret).IsVisible = true);
        var pixels = Capture();

        Assert.Equal("press, cancel", _probe.TakeEvents());
        Assert.DoesNotContain(0xFF00FF00, pixels);
    }

    [Fact]
    public void Input_reaches_only_what_the_viewer_has_seen()
    {
        var next = new Probe();
        _remote.FrameSeen = _ui.Screen.FrameCount;
        _ui.Run(() => _ui.Screen.Content = next);
        _ui.Advance(Ms(1000));

        TapAndTurn();
        Assert.Equal("", next.TakeEvents());

        _remote.FrameSeen = _ui.Screen.FrameCount;
        TapAndTurn();
        Assert.Equal("press, tap, turn 1", next.TakeEvents());
    }

    [Fact]
    public void A_viewer_of_captures_can_press_nothing_while_a_secret_shows_whatever_they_claim_to_have_seen()
    {
        using var atTheGlass = new ScreenRemote(_ui.Screen);
        _ui.Run(() => _probe.Secret.IsVisible = true);
        _remote.FrameSeen = _ui.Screen.FrameCount;

        TapAndTurn();
        Assert.Equal("", _probe.TakeEvents());

        _ui.Run(() => atTheGlass.Send(new(InputKind.Turn, Steps: 2)));
        Assert.Equal("turn 2", _probe.TakeEvents());
    }

    [Fact]
    public void A_touch_on_a_sleeping_screen_only_wakes_it()
    {
        _ui.Run(() => _ui.Screen.IsAsleep = true);

        Touch(_remote, TouchPhase.Down, TouchPhase.Up);

        Assert.Equal(("", false), (_probe.TakeEvents(), _ui.Screen.IsAsleep));
    }

    [Fact]
    public void Leaving_cancels_fingers_and_keys()
    {
        Touch(_remote, TouchPhase.Down);
        _ui.Run(() => _remote.Send(new(InputKind.KeyDown, Key.F1)));

        _ui.Run(_remote.Dispose);
        Touch(_remote, TouchPhase.Up);

        Assert.Equal("press, down F1, cancel, cancel F1", _probe.TakeEvents());
    }

    [Fact]
    public void A_finger_on_the_glass_takes_over_and_no_remote_can_lift_it()
    {
        Touch(_remote, TouchPhase.Down);
        _ui.Press(Probe.OnTarget);
        _ui.HoldKey(Key.F1);

        Touch(_remote, TouchPhase.Up, TouchPhase.Down, TouchPhase.Up, TouchPhase.Cancel);
        _ui.Run(() => _remote.Send(new(InputKind.KeyUp, Key.F1)));
        Assert.Equal("press, cancel, press, down F1", _probe.TakeEvents());

        _ui.Release();
        Assert.Equal("tap", _probe.TakeEvents());
    }

    [Fact]
    public void Of_two_remotes_the_first_keeps_the_screen()
    {
        using var second = new ScreenRemote(_ui.Screen);
        Touch(_remote, TouchPhase.Down);

        Touch(second, TouchPhase.Down, TouchPhase.Up);
        _ui.Run(second.CancelPresses);
        Assert.Equal("press", _probe.TakeEvents());

        Touch(_remote, TouchPhase.Up);
        Assert.Equal("tap", _probe.TakeEvents());
    }

    [Fact]
    public void A_remote_touch_has_the_raw_reading_of_a_real_one_so_it_cannot_spoil_a_calibration()
    {
        List<Point> readings = [];
        _probe.Target.TouchDown += (_, e) => readings.Add(e.Raw);

        _ui.Tap(Probe.OnTarget);
        Touch(_remote, TouchPhase.Down, TouchPhase.Up);

        Assert.InRange(readings[0].DistanceTo(readings[1]), 0, 2);
    }

    private void TapAndTurn()
    {
        Touch(_remote, TouchPhase.Down, TouchPhase.Up);
        _ui.Run(() => _remote.Send(new(InputKind.Turn, Steps: 1)));
    }

    private void Touch(ScreenRemote remote, params TouchPhase[] phases) =>
        Array.ForEach(phases, phase => _ui.Run(() => remote.Touch(0, phase, Probe.OnTarget)));

    private uint[] Capture()
    {
        var capture = _remote.CaptureAsync();
        while (!capture.IsCompleted)
        {
            _ui.Advance(Ms(17));
        }

        var pixels = capture.Result is null ? null : new uint[320 * 240];
        capture.Result?.CopyTo(pixels);
        return pixels;
    }
}
