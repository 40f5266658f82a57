using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Hal;

public class EndlessTouchTests
{
    private static readonly TouchSample Firm = new(0, new(100, 100));
    private static readonly TouchSample Faint = Firm with { IsFirm = false };

    private readonly FakeTimeProvider _time = new();
    private readonly Film _film = new();
    private readonly List<TouchPhase> _phases = [];
    private readonly TouchReader _reader;

    public EndlessTouchTests()
    {
        _reader = new TouchReader(_film, new(240, 320), new Clock(_time), NullLogger.Instance);
        _reader.Contact += contact => _phases.AddRange(contact.Phase == TouchPhase.Move ? [] : [contact.Phase]);
    }

    [Fact]
    public void The_empty_first_readings_of_a_chip_that_fails_twice_do_not_add_up_to_a_lift()
    {
        Read(100, Firm);

        for (var fault = 0; fault < 2; fault++)
        {
            _film.Fails = true;
            Read(10, Firm);
            Read(60, null);
        }

        Read(100, Firm);
        Read(100, null);
        Assert.Equal([TouchPhase.Down, TouchPhase.Cancel], _phases);
    }

    [Fact]
    public void A_faint_touch_that_stays_does_not_keep_fingers_from_counting_after_a_fault()
    {
        Read(100, Firm);
        _film.Fails = true;
        Read(1200, Faint);

        Read(100, Firm);
        Read(100, Faint);

        Assert.Equal([TouchPhase.Down, TouchPhase.Cancel, TouchPhase.Down, TouchPhase.Up], _phases);
    }

    [Fact]
    public void Two_taps_a_minute_apart_with_a_faint_touch_between_them_are_no_stuck_touch()
    {
        for (var tap = 0; tap < 2; tap++)
        {
            Read(100, Firm);
            Read(61_000, Faint);
        }

        Assert.Equal([TouchPhase.Down, TouchPhase.Up, TouchPhase.Down, TouchPhase.Up], _phases);
        Assert.True(_reader.IsWorking);
    }

    [Fact]
    public void A_stuck_touch_that_drops_out_for_a_reading_now_and_then_is_still_cancelled()
    {
        for (var second = 0; second < 62; second++)
        {
            Read(990, Firm);
            Read(10, null);
        }

        Read(100, null);
        Assert.Equal([TouchPhase.Down, TouchPhase.Cancel], _phases);
    }

    [Fact]
    public void A_touch_that_wanders_is_cancelled_after_five_minutes()
    {
        for (var second = 0; second < 299; second++)
        {
            Read(1000, Firm with { Raw = new(100, second % 2 * 40) });
        }

        Assert.True(_reader.IsWorking);
        Read(2000, Firm);
        Assert.False(_reader.IsWorking);

        Read(100, null);
        Assert.Equal([TouchPhase.Down, TouchPhase.Cancel], _phases);
        Assert.True(_reader.IsWorking);
    }

    private void Read(int milliseconds, TouchSample? sample)
    {
        _film.Sample = sample;
        for (var i = 0; i < milliseconds; i += 10)
        {
            _reader.Step();
            _time.Advance(Ms(10));
        }
    }

    private sealed class Film : ITouchSensor
    {
        public TouchKind Kind => TouchKind.Resistive;

        public TouchSample? Sample { get; set; }

        /// <summary>Whether the next reading fails.</summary>
        public bool Fails { get; set; }

        public int Read(Span<TouchSample> samples)
        {
            if (Fails)
            {
                Fails = false;
                throw new IOException();
            }

            samples[0] = Sample.GetValueOrDefault();
            return Sample is null ? 0 : 1;
        }
    }
}
