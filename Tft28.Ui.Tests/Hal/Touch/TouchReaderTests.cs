using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Tests.Hal;

public class TouchReaderTests
{
    private static readonly TouchController[] AllChips = [.. TouchModel.All.Select(model => model.Controller)];

    public static MatrixTheoryData<TouchController, int> FilmsAndSeeds => new(AllChips.Where(IsFilm), [1, 2, 3]);

    public static TheoryData<TouchController> CapacitiveChips => [.. AllChips.Where(chip => !IsFilm(chip))];

    public static TheoryData<TouchController> TwoFingerChips =>
        [.. AllChips.Where(chip => TouchModel.Of(chip).Fingers == 2)];

    public static TheoryData<TouchController> Chips => [.. AllChips];

    public static MatrixTheoryData<TouchController, Rotation> ChipsAndRotations =>
        new(AllChips, Enum.GetValues<Rotation>());

    [Theory]
    [MemberData(nameof(ChipsAndRotations))]
    public void A_touch_is_reported_at_the_pixel_under_the_finger(TouchController chip, Rotation rotation)
    {
        var expected = new Point[] { new(10, 20), new(20, 229), new(229, 299), new(299, 10) }[(int)rotation / 90];
        var dot = At(new Rect(expected.X, expected.Y, 1, 1), new Box(Red));
        var page = new Stack { dot };
        List<Point> landings = [];
        page.TouchDown += (_, e) => landings.Add(e.ScreenPosition);
        using var ui = UiHarness.Show(page, With(chip, rotation));

        ui.Module.Touch(new(10, 20));
        ui.Advance(Ms(30));

        var glass = new uint[240 * 320];
        ui.Module.Look(glass);
        Assert.Equal([expected], landings);
        Assert.Equal(Red, Color.FromRgb(glass[(20 * 240) + 10]));
    }

    [Theory]
    [MemberData(nameof(ChipsAndRotations))]
    public void One_calibration_serves_every_rotation_and_corners_stay_on_the_screen(
        TouchController chip,
        Rotation rotation
    )
    {
        // It overshoots the glass by some pixels on every side.
        var options = With(chip, rotation);
        options.Touch.Calibration = IsFilm(chip) ? new(0.07, 0, -24, 0, 0.095, -35) : new(1.1, 0, -12, 0, 1.1, -16);
        var rig = new Rig(options);
        var size = new Size(240, 320).Turn(rotation);

        Array.ForEach<Point>([new(0, 0), new(239, 0), new(0, 319), new(239, 319)], rig.Tap);

        Point[] corners =
        [
            new(0, 0),
            new(size.Width - 1, 0),
            new(0, size.Height - 1),
            new(size.Width - 1, size.Height - 1),
        ];
        Assert.Equal(corners.ToHashSet(), rig.Contacts.Select(contact => contact.Position).ToHashSet());
        Assert.Equal(8, rig.Contacts.Count);
    }

    [Theory]
    [InlineData(false, false, false, 846, 431)]
    [InlineData(false, true, false, 3254, 431)]
    [InlineData(false, false, true, 846, 3669)]
    [InlineData(false, true, true, 3254, 3669)]
    [InlineData(true, false, false, 431, 846)]
    [InlineData(true, true, false, 3669, 846)]
    [InlineData(true, false, true, 431, 3254)]
    [InlineData(true, true, true, 3669, 3254)]
    public void A_sensor_may_lie_on_the_glass_in_any_of_eight_ways(
        bool swap,
        bool invertX,
        bool invertY,
        int rawX,
        int rawY
    )
    {
        foreach (var chip in AllChips)
        {
            var rig = new Rig(
                new()
                {
                    Touch =
                    {
                        Controller = chip,
                        SwapXY = swap,
                        InvertX = invertX,
                        InvertY = invertY,
                    },
                }
            );

            rig.Tap(new(42, 20));

            Assert.Equal(new Point(42, 20), rig.Contacts[0].Position);
            if (IsFilm(chip))
            {
                AssertNear(new(rawX, rawY), rig.Contacts[0].Raw, within: 5);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void With_an_interrupt_line_an_untouched_chip_is_left_alone_and_a_touch_is_read_at_once(TouchController chip)
    {
        var rig = new Rig(With(chip));
        rig.Tap(new(50, 50));
        var transfers = rig.Module.Wires.TouchTransfers;
        var wakeUps = 0;
        rig.Reader.Woken += () => wakeUps++;

        rig.Read(5000);
        Assert.Equal(transfers, rig.Module.Wires.TouchTransfers);
        Assert.Equal(Clock.Never, rig.Reader.Step());

        rig.Module.Touch(new(60, 60));
        Assert.Equal(1, wakeUps);

        // The STMPE610 first has to fill its queue.
        rig.Read(chip == TouchController.Stmpe610 ? 11 : 1);
        Assert.Equal([TouchPhase.Down, TouchPhase.Up, TouchPhase.Down], rig.Phases);
        Assert.Empty(rig.Violations);
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void Without_an_interrupt_line_the_chip_is_polled(TouchController chip)
    {
        var rig = new Rig(new() { Touch = { Controller = chip }, Pins = { Dc = 25 } });
        rig.Read(1000);

        rig.Tap(new(50, 70));

        Assert.Equal([TouchPhase.Down, TouchPhase.Up], rig.Phases);
        Assert.InRange(rig.Reader.Step() - rig.Clock.Now, TimeSpan.Zero, Ms(10));
    }

    [Theory]
    [MemberData(nameof(CapacitiveChips))]
    public void A_capacitive_chip_is_given_its_reset_and_its_time_to_boot(TouchController chip)
    {
        var rig = new Rig(
            new()
            {
                Touch = { Controller = chip },
                Pins =
                {
                    Dc = 25,
                    TouchIrq = 17,
                    TouchReset = 4,
                },
            }
        );
        rig.Read(1);

        rig.Tap(new(50, 70));

        Assert.Equal([TouchPhase.Down, TouchPhase.Up], rig.Phases);
        Assert.Empty(rig.Violations);
    }

    [Theory]
    [InlineData(false, 50)]
    [InlineData(true, 57)]
    public void A_new_sensor_drops_the_old_calibration_but_not_one_that_is_set_before_its_first_step(
        bool isCalibrated,
        int x
    )
    {
        var rig = new Rig(With(TouchController.Xpt2046));
        rig.Reader.Calibration = new(2, 0, 0, 0, 2, 0);
        var options = With(TouchController.Ft6336);
        var module = new EmulatedModule(options, rig.Clock);

        rig.Reader.Replace(Hardware.CreateTouch(options, module.Ports, module.Model.Size), module.Model.Size);
        if (isCalibrated)
        {
            rig.Reader.Calibration = TouchCalibration.Identity with { C = 7 };
        }

        module.Touch(new(50, 70));
        rig.Reader.Step();

        Assert.Equal(new Point(x, 70), Assert.Single(rig.Contacts).Position);
    }

    [Theory]
    [MemberData(nameof(TwoFingerChips))]
    public void Two_fingers_are_followed_by_id_when_the_first_lifts(TouchController chip)
    {
        var rig = new Rig(With(chip));
        rig.Read(1);
        rig.Module.Touch(new(10, 10), finger: 0);
        rig.Module.Touch(new(200, 300), finger: 1);
        rig.Read(20);

        rig.Module.Lift(finger: 0);
        rig.Module.Touch(new(190, 290), finger: 1);
        rig.Read(20);

        Assert.Equal(
            ["0 Down 10,10", "1 Down 200,300", "0 Up 10,10", "1 Move 190,290"],
            rig.Contacts.Select(contact => $"{contact.Finger} {contact.Phase} {contact.Position}")
        );
    }

    [Theory]
    [MemberData(nameof(FilmsAndSeeds))]
    public void On_a_noisy_film_taps_land_within_three_pixels_and_none_is_lost_or_doubled(
        TouchController chip,
        int seed
    )
    {
        var rig = new Rig(With(chip));
        rig.Module.AddTouchNoise(new TouchNoise(Sigma: 12, WildShare: 0.05, seed));
        var random = new Random(seed);
        var targets = Enumerable.Range(0, 1000).Select(_ => new Point(random.Next(240), random.Next(320))).ToList();

        targets.ForEach(rig.Tap);

        Assert.Equal(targets.SelectMany(_ => new[] { TouchPhase.Down, TouchPhase.Up }), rig.Phases);
        Assert.All(rig.Contacts.Index(), contact =>
            AssertNear(targets[contact.Index / 2], contact.Item.Position, within: 3)
        );
    }

    [Fact]
    public void A_pen_interrupt_with_no_pressure_gives_no_event_until_the_finger_firms_up()
    {
        var rig = new Rig(With(TouchController.Xpt2046));

        rig.Module.Touch(new(100, 100), ohms: 20_000);
        rig.Read(500);
        Assert.Empty(rig.Contacts);

        rig.Module.Touch(new(100, 100));
        rig.Read(20);
        Assert.Equal([TouchPhase.Down], rig.Phases);
    }

    [Fact]
    public void A_film_that_bounces_for_one_sample_gives_one_press()
    {
        var rig = new Rig(With(TouchController.Xpt2046));
        rig.Module.Touch(new(100, 100));
        rig.Read(50);

        rig.Module.Lift();
        rig.Read(10);
        rig.Module.Touch(new(100, 100));
        rig.Read(50);
        rig.Module.Lift();
        rig.Read(50);

        Assert.Equal([TouchPhase.Down, TouchPhase.Up], rig.Phases);
    }

    [Fact]
    public void Every_resistive_read_leaves_the_pen_interrupt_on_for_the_next_touch()
    {
        var rig = new Rig(With(TouchController.Xpt2046));

        for (var i = 0; i < 20; i++)
        {
            rig.Tap(new(10 * i, 100));
            Assert.Equal(Clock.Never, rig.Reader.Step());
        }

        Assert.Equal(20, rig.Phases.Count(phase => phase == TouchPhase.Down));
        Assert.Empty(rig.Violations);
    }

    [Fact]
    public void A_capacitive_lift_is_seen_within_100_ms_although_no_interrupt_announces_it()
    {
        var rig = new Rig(With(TouchController.Ft6336));
        rig.Module.Touch(new(100, 100));
        rig.Read(50);
        var wakeUps = 0;
        rig.Reader.Woken += () => wakeUps++;

        rig.Module.Lift();
        rig.Read(100);

        Assert.Equal(0, wakeUps);
        Assert.Equal([TouchPhase.Down, TouchPhase.Up], rig.Phases);
    }

    [Theory]
    [InlineData("000000006400640000FFFFFFFFFFFF")] // No points, though the first says "down".
    [InlineData("FFFFFFFFFFFFFFFFFFFFFFFFFFFFFF")]
    [InlineData("000001C06400640000FFFFFFFFFFFF")] // One point, whose event is "none".
    [InlineData("000003806400640000806410640000")] // More points than the chip can feel.
    public void A_capacitive_packet_that_holds_no_finger_is_no_touch(string packet)
    {
        var rig = new Rig(new() { Pins = { Dc = 25 } });

        Convert.FromHexString(packet).CopyTo(((Ft6336Chip)rig.Module.Wires.Touch).Registers);
        rig.Read(200);

        Assert.Empty(rig.Contacts);
        Assert.True(rig.Module.Wires.TouchTransfers >= 20);
        Assert.Equal(0, rig.Log.Collector.Count);
    }

    [Fact]
    public void Garbage_under_a_finger_is_ridden_out_and_then_cancels_but_never_lifts()
    {
        var rig = new Rig(With(TouchController.Ft6336));
        var chip = (Ft6336Chip)rig.Module.Wires.Touch;
        rig.Module.Touch(new(100, 100));
        rig.Read(50);

        chip.Registers[..15].Fill(0xFF);
        rig.Read(20);
        Assert.Equal([TouchPhase.Down], rig.Phases);

        rig.Read(80);
        Assert.Equal([TouchPhase.Down, TouchPhase.Cancel], rig.Phases);
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void A_failing_bus_cancels_the_press_is_retried_with_few_log_entries_and_recovers(TouchController chip)
    {
        var rig = new Rig(With(chip));
        rig.Module.Touch(new(100, 100));
        rig.Read(50);

        rig.Module.Wires.Faults.FailingTouchTransfers = int.MaxValue;
        rig.Read(20);
        rig.Module.Lift();
        rig.Read(8000);
        rig.Module.Wires.Faults.FailingTouchTransfers = 0;
        rig.Read(3000);
        rig.Tap(new(5, 5));

        Assert.Equal([TouchPhase.Down, TouchPhase.Cancel, TouchPhase.Down, TouchPhase.Up], rig.Phases);
        Assert.Equal(
            [.. Enumerable.Repeat(LogLevel.Warning, 4), LogLevel.Information],
            rig.Log.Collector.GetSnapshot().Select(entry => entry.Level)
        );
    }

    private static bool IsFilm(TouchController chip) => TouchModel.Of(chip).Kind == TouchKind.Resistive;
}
