using System.Device.Gpio;
using Iot.Device.Button;
using Iot.Device.KeyMatrix;
using Iot.Device.RotaryEncoder;
using Tft28.Ui.Iot;

namespace Tft28.Ui.Tests.Input;

public sealed class BindingsInputTests : IDisposable
{
    private readonly FakeContacts _wires = new();
    private readonly BindingsInput _source = new();
    private readonly SourceRig _rig;

    public BindingsInputTests() => _rig = new((_, _) => _source);

    public void Dispose() => _wires.Dispose();

    [Theory]
    [InlineData(2)]
    [InlineData(-2)]
    public void An_encoders_pulses_become_detents(int pulsesPerDetent)
    {
        using var encoder = new QuadratureRotaryEncoder(
            5,
            6,
            PinEventTypes.Falling,
            20,
            new GpioController(_wires),
            shouldDispose: false
        )
        {
            Debounce = TimeSpan.Zero,
        };
        _source.Add(encoder, pulsesPerDetent);

        for (var step = 0; step < 4 * 5; step++)
        {
            _wires.Set(step % 2 == 0 ? 5 : 6, step % 4 < 2);
        }

        _rig.Run();
        Assert.Equal(
            Enumerable.Repeat(Math.Sign(encoder.PulseCount * pulsesPerDetent), 2),
            _rig.Events.Select(turn => turn.Steps)
        );
    }

    [Fact]
    public void A_bouncing_button_gives_each_down_one_end()
    {
        using var button = new GpioButton(5, gpio: new GpioController(_wires), shouldDispose: false);
        _source.Add(button, Key.Enter);

        Array.ForEach([true, false, true], isClosed => _wires.Set(5, isClosed));
        _rig.Run();
        _source.Close();
        _wires.Set(5, false);

        _rig.Run().Expect("KeyDown Enter", "KeyUp Enter", "KeyDown Enter", "KeyCancel Enter");
    }

    [Fact]
    public async Task A_matrix_key_gets_its_label()
    {
        using var matrix = new KeyMatrix(
            [1, 2],
            [10, 11],
            Ms(1),
            PinMode.InputPullDown,
            new GpioController(_wires),
            false
        );
        var heard = new TaskCompletionSource<Thread>(TaskCreationOptions.RunContinuationsAsynchronously);
        _source.Add(matrix, [new(Key.F1), new(Key.F2), new(Key.Character, "7"), new(Key.F4)]).Woken += () =>
            heard.TrySetResult(Thread.CurrentThread);
        _wires.Set(2, true, 10);

        matrix.StartListeningKeyEvent();
        var scanner = await heard.Task;
        matrix.StopListeningKeyEvent();

        // Stopping does not wait for the matrix's thread, which would crash on the pins that disposing closes.
        scanner.Join();

        _rig.Run().Expect("KeyDown 7");
    }
}
