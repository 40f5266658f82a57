using System.Text;
using Tft28.Ui.Simulator;

namespace Tft28.Ui.Tests.Simulator;

public sealed class RecorderTests : IDisposable
{
    private readonly UiHarness _ui = UiHarness.Show(new Page());
    private readonly Recorder _recorder;

    public RecorderTests() => _recorder = new Recorder(_ui.Screen);

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void A_press_that_began_earlier_is_left_out_and_one_that_goes_on_is_cancelled()
    {
        Touch(TouchPhase.Move, 1);
        Touch(TouchPhase.Up, 1);
        Input(new(InputKind.KeyUp, Key.F1));
        _ui.Time.Advance(Ms(10));
        Touch(TouchPhase.Down, 2);
        Input(new(InputKind.KeyDown, Key.Character, "a"));
        _ui.Time.Advance(Ms(10));

        _recorder.Stop();
        _ui.Time.Advance(Ms(10));
        Touch(TouchPhase.Up, 2);

        Assert.Equal(["10 down 0 2 2", "10 key-down \"a\"", "20 cancel 0", "20 key-cancel \"a\"", "20 end"], Steps());
    }

    [Fact]
    public void The_time_of_a_secret_is_cut_out_and_one_that_lasts_to_the_end_is_not_marked()
    {
        Touch(TouchPhase.Down, 2);
        _ui.Time.Advance(Ms(10));
        _recorder.ReportSecret(true);
        _ui.Time.Advance(Ms(7000));
        _recorder.ReportSecret(false);
        _ui.Time.Advance(Ms(10));
        Input(new(InputKind.Turn, Steps: -2));
        _recorder.ReportSecret(true);
        _ui.Time.Advance(Ms(7000));

        Assert.Equal(["0 down 0 2 2", "10 cancel 0", "10 secret", "20 turn -2", "20 end"], Steps());
    }

    [Fact]
    public void A_turn_of_the_picture_is_a_step_and_a_contact_from_before_it_stays_on_the_screen()
    {
        _ui.Screen.Rotation = Rotation.Clockwise90;

        Touch(TouchPhase.Down, 300);

        Assert.Equal(["0 rotation 90", "0 down 0 300 239", "0 cancel 0", "0 end"], Steps());
    }

    [Theory]
    [InlineData(4000, 1)]
    [InlineData(1, 10_000)]
    public void A_recording_stops_at_the_limit_of_size_or_of_time_and_can_be_read(int codeLength, int millisecondsApart)
    {
        for (var i = 0; i < 1100; i++)
        {
            _ui.Time.Advance(Ms(millisecondsApart));
            Input(new(InputKind.Scan, Text: new string('x', codeLength)));
        }

        var (lines, ending, _, state) = _recorder.Take();

        Assert.Equal("full", state);
        Assert.InRange(lines.Length + ending.Length, 1, InputRecording.MaxBytes);
        Assert.Equal(
            codeLength == 1 ? 359 : 1044,
            InputRecording.Read(Encoding.UTF8.GetBytes(lines + ending), "story").Steps.Count
        );
    }

    private void Touch(TouchPhase phase, int at) =>
        _recorder.Add(new TouchContact(0, phase, new(at, at), default, _ui.Screen.Clock.Now));

    private void Input(InputEvent input) => _recorder.Add(input, _ui.Screen.Clock.Now);

    private string[] Steps()
    {
        var (lines, ending, _, _) = _recorder.Take();
        InputRecording.Read(Encoding.UTF8.GetBytes(lines + ending), "story");
        return (lines + ending).Split('\n')[2..^1];
    }
}
