using System.Device.Gpio;
using Iot.Device.Button;
using Iot.Device.KeyMatrix;
using Iot.Device.RotaryEncoder;
using Tft28.Ui.Hosting;
using Tft28.Ui.Iot;

namespace Tft28.Ui.Tests.Input;

public sealed class GpioInputTests : IDisposable
{
    private const int A = 5;
    private const int B = 6;

    private readonly FakeContacts _wires = new();
    private readonly Random _random = new(28);
    private SourceRig _rig;

    private static HardwareOptions Button => new() { Input = { Buttons = [(A, new(Key.Enter))] } };

    private static HardwareOptions Keypad =>
        new()
        {
            Input =
            {
                Matrix =
                {
                    Rows = [1, 2],
                    Columns = [10, 11, 12],
                    Keys = [.. "123456".Select(digit => new KeyLabel(Key.Character, $"{digit}"))],
                },
            },
        };

    public void Dispose() => _wires.Dispose();

    [Fact]
    public void A_bouncing_button_goes_down_and_up_once_and_a_spike_does_nothing()
    {
        Start(Button);
        for (var i = 0; i < 50; i++)
        {
            Bounce(A, true);
            _rig.Run(40).Expect("KeyDown Enter");
            Bounce(A, false);
            _rig.Run(40).Expect("KeyUp Enter");
        }

        Bounce(A, true);
        Bounce(A, false);
        _rig.Run(40).Expect();
        Assert.Equal(Clock.Never, _rig.Due);
    }

    [Fact]
    public void A_contact_that_chatters_between_two_looks_is_not_still()
    {
        Start(Button);
        for (var i = 0; i < 20; i++)
        {
            _wires.Set(A, false);
            _wires.Set(A, true);
            _rig.Run(3).Expect();
        }

        _rig.Run(10).Expect("KeyDown Enter");
    }

    [Fact]
    public void A_button_held_from_the_start_is_no_press_and_a_later_hold_repeats_until_it_is_cancelled()
    {
        _wires.Set(A, true);
        Start(Button).Run(1000);
        Bounce(A, false);
        _rig.Run(40).Expect();

        _wires.Set(A, true);
        _rig.Run(650).Source.Close();

        _rig.Expect("KeyDown Enter", "KeyRepeat Enter", "KeyRepeat Enter", "KeyCancel Enter");
        Assert.Equal(0, _wires.OpenCount);
    }

    [Fact]
    public void A_failing_chip_cancels_the_key_is_seldom_logged_and_recovers()
    {
        Start(Button);
        _wires.Set(A, true);
        _rig.Run(40);
        _wires.IsBroken = true;
        _wires.Set(A, false);
        _rig.Run(30_000).Expect("KeyDown Enter", "KeyCancel Enter");
        Assert.Equal(5, _rig.Log.Collector.Count);

        _wires.IsBroken = false;
        _rig.Run(2100);
        Bounce(A, true);

        _rig.Run(40).Expect("KeyDown Enter");
    }

    [Fact]
    public void A_chip_that_fails_and_works_by_turns_has_only_its_logged_failures_followed_by_a_recovery()
    {
        Start(Button);

        for (var i = 0; i < 20; i++)
        {
            _wires.IsBroken = true;
            _wires.Set(A, i % 2 == 0);
            _rig.Run();
            _wires.IsBroken = false;
            _rig.Run(100);
        }

        // The 1st, 2nd, 4th, 8th and 16th.
        Assert.Equal(
            5,
            _rig.Log.Collector.GetSnapshot()
                .Count(entry => entry.Message.Contains("work again", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_line_that_cannot_be_opened_stops_the_start_and_the_others_are_released()
    {
        var error = Assert.Throws<SetupException>(() =>
            Start(new Tft28Options { Input = { Buttons = [(1, new(Key.Up))], Encoder = { A = 2, B = 99 } } })
        );

        Assert.Contains("under Tft28:Input: No pin 99", error.Message);
        Assert.Equal(0, _wires.OpenCount);
    }

    [Theory]
    [InlineData(4, false, 0)]
    [InlineData(4, true, 10)]
    [InlineData(2, false, 0)]
    [InlineData(2, false, 10)]
    [InlineData(1, false, 10)]
    public void A_bouncing_encoder_counts_every_detent_and_never_the_wrong_way(
        int stepsPerDetent,
        bool reverse,
        int pause
    )
    {
        Start(
            new()
            {
                Input =
                {
                    Encoder =
                    {
                        A = A,
                        B = B,
                        StepsPerDetent = stepsPerDetent,
                        Reverse = reverse,
                    },
                },
            }
        );
        foreach (var (first, second, sign) in new[] { (A, B, reverse ? -1 : 1), (B, A, reverse ? 1 : -1) })
        {
            Turn(first, second, cycles: 20, pause);
            _rig.Run(200);

            Assert.Equal(sign * 80 / stepsPerDetent, _rig.Events.Sum(turn => turn.Steps));
            Assert.All(_rig.Events, turn => Assert.Equal(sign, Math.Sign(turn.Steps)));
            Assert.True(_rig.Events.Count > 1);
            _rig.Events.Clear();
        }

        Assert.Equal(Clock.Never, _rig.Due);
    }

    [Fact]
    public void A_wiggle_is_no_detent_and_a_lost_last_edge_is_made_up_for()
    {
        Start(new() { Input = { Encoder = { A = A, B = B } } });
        (int Pin, bool IsClosed)[] wiggle = [(A, true), (B, true), (B, false), (A, false)];
        (int Pin, bool IsClosed)[] mostOfADetent = [(A, true), (B, true), (A, false)];
        foreach (var (pin, isClosed) in wiggle.Concat(mostOfADetent))
        {
            Bounce(pin, isClosed);
        }

        _rig.Run(10).Expect();

        _wires.LosesEdges = true;
        _wires.Set(B, false);

        _rig.Run(200).Expect("Turn 1");
    }

    [Fact]
    public void Each_bouncing_matrix_key_goes_down_and_up_once_and_the_scanning_stops_at_rest()
    {
        Start(Keypad);
        for (var key = 0; key < 6; key++)
        {
            Bounce(1 + (key / 3), true, 10 + (key % 3));
            _rig.Run(40);
            Bounce(1 + (key / 3), false, 10 + (key % 3));
            _rig.Run(40).Expect($"KeyDown {key + 1}", $"KeyUp {key + 1}");
            Assert.Equal(Clock.Never, _rig.Due);
        }
    }

    [Fact]
    public void Two_keys_in_a_column_short_nothing_and_a_third_raises_no_ghost()
    {
        Start(Keypad);
        _wires.Set(1, true, 10);
        _wires.Set(2, true, 10);
        _rig.Run(40).Expect("KeyDown 1", "KeyDown 4");

        _wires.Set(1, true, 11);
        _rig.Run(40).Source.Close();

        _rig.Expect("KeyCancel 1", "KeyCancel 4");
        Assert.Equal((false, 0), (_wires.HasShorted, _wires.OpenCount));
    }

    // The next three record why the bindings' own decoding is not used. If one fails, look at that class again.
    [Fact]
    public void The_bindings_encoder_counts_bounces_of_a_wiggle_as_turns_or_with_debouncing_misses_real_ones()
    {
        using var encoder = new QuadratureRotaryEncoder(
            A,
            B,
            PinEventTypes.Falling,
            20,
            new GpioController(_wires),
            shouldDispose: false
        )
        {
            Debounce = TimeSpan.Zero,
        };
        Array.ForEach([true, false, true, false, true, false], isClosed => _wires.Set(A, isClosed));
        Assert.Equal(3, Math.Abs(encoder.PulseCount));

        encoder.Debounce = TimeSpan.FromHours(1);
        encoder.PulseCount = 0;
        Turn(A, B, cycles: 5, pause: 0);
        Assert.InRange(encoder.PulseCount, -1, 1);
    }

    [Fact]
    public void The_bindings_button_takes_a_bounce_for_a_release_and_then_misses_that_it_is_held()
    {
        using var button = new GpioButton(
            A,
            TimeSpan.FromDays(1),
            TimeSpan.FromDays(1),
            gpio: new GpioController(_wires),
            shouldDispose: false,
            debounceTime: TimeSpan.FromHours(1)
        );
        Journal journal = [];
        button.ButtonDown += (_, _) => journal.Add("down");
        button.ButtonUp += (_, _) => journal.Add("up");

        Array.ForEach([true, false, true], isClosed => _wires.Set(A, isClosed));

        journal.Expect("down", "up");
        Assert.False(button.IsPressed);
    }

    [Fact]
    public void The_bindings_matrix_shorts_two_rows_under_two_keys()
    {
        using var matrix = new KeyMatrix(
            [1, 2],
            [10],
            TimeSpan.Zero,
            PinMode.InputPullDown,
            new GpioController(_wires),
            false
        );
        _wires.Set(1, true, 10);
        _wires.Set(2, true, 10);

        matrix.ReadKey();

        Assert.True(_wires.HasShorted);
    }

    private SourceRig Start(HardwareOptions options) =>
        _rig = new SourceRig((clock, log) => new GpioInput(options, clock, log, new GpioController(_wires))).Run(20);

    private void Turn(int first, int second, int cycles, int pause)
    {
        for (var step = 0; step < 4 * cycles; step++)
        {
            Bounce(step % 2 == 0 ? first : second, step % 4 < 2);
            _rig?.Run(pause);
        }
    }

    /// <summary>Moves a contact, which springs back up to three times within 4 ms.</summary>
    private void Bounce(int pin, bool isClosed, int other = FakeContacts.Ground)
    {
        for (var left = 2 * _random.Next(4); left >= 0; left--)
        {
            _wires.Set(pin, isClosed == (left % 2 == 0), other);
            _rig?.Run(0.25 * _random.Next(3));
        }
    }
}
