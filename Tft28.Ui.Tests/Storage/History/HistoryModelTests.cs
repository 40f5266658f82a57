using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

/// <summary>Plays seeded lives of an instrument, and compares its history with a plain list.</summary>
public sealed class HistoryModelTests
{
    private static readonly double[] OddValues =
    [
        double.NaN,
        BitConverter.Int64BitsToDouble(0x7FF8_0000_0000_0123),
        double.PositiveInfinity,
        double.NegativeInfinity,
        -0.0,
        double.Epsilon,
    ];

    private static readonly int[] PeriodsInMs = [0, 1, 100, 1000, 60_000];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 6 * Fuzz.Times)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Samples_columns_and_roll_ups_match_a_list_through_restarts_power_cuts_and_steps(int seed)
    {
        using var test = new TestHistory();
        var life = new Life(test, seed);

        for (var step = 0; step < 40; step++)
        {
            life.Step();
            life.Check();
        }

        Assert.Equal(Bits(life.Samples), Bits(test.Samples()));
        Assert.Empty(test.Standing);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void With_an_age_limit_what_is_left_is_the_newest_and_the_roll_ups_count_just_that(int seed)
    {
        var maxAge = TimeSpan.FromHours(3);
        using var test = new TestHistory(storage => storage.KeepHistory(maxAge, 100_000_000));
        var life = new Life(test, seed);

        for (var step = 0; step < 40; step++)
        {
            life.Step();
            test.Save();
            life.ForgetOldest(life.Samples.Count - test.Samples().Count, maxAge);
            life.Check();
        }

        Assert.Equal(Bits(life.Samples), Bits(test.Samples()));
        Assert.NotEqual(0, life.Forgotten);
    }

    private static (DateTimeOffset, long)[] Bits(IEnumerable<HistorySample> samples) =>
        [.. samples.Select(sample => (sample.At, BitConverter.DoubleToInt64Bits(sample.Value)))];

    private sealed class Life(TestHistory test, int seed)
    {
        private readonly Random _random = new(seed);

        /// <summary>For each sample, how long the instrument had been running in all.</summary>
        private readonly List<TimeSpan> _writtenAt = [];
        private TimeSpan _running;
        private int _firstOfSpan;
        private TimeSpan? _setAt;
        private Feed _other = test.Record("B");

        public List<HistorySample> Samples { get; } = [];

        public int Forgotten { get; private set; }

        public void Step()
        {
            switch (_random.Next(10))
            {
                case 0:
                    Restart(cutPower: _random.Next(2) == 0);
                    break;
                case 1:
                    StepClock(TimeSpan.FromSeconds(_random.Next(5, 5000) * (_random.Next(3) == 0 ? 1 : -1)));
                    break;
                case 2:
                    Advance(TimeSpan.FromMinutes(_random.Next(200)));
                    break;
                default:
                    Write();
                    break;
            }
        }

        public void ForgetOldest(int count, TimeSpan maxAge)
        {
            Assert.All(_writtenAt.Take(count), at => Assert.True(_running - at >= maxAge));
            Samples.RemoveRange(0, count);
            _writtenAt.RemoveRange(0, count);
            _firstOfSpan = Math.Max(0, _firstOfSpan - count);
            Forgotten += count;
        }

        public void Check()
        {
            var middle = Samples.Count == 0 ? test.Now : Samples[_random.Next(Samples.Count)].At;
            var width = TimeSpan.FromMilliseconds(1 + (long)Math.Pow(10, _random.NextDouble() * 6));
            var count = _random.Next(1, 300);
            var from = middle - (width * _random.Next(count + 1));
            var to = from + (width * count);
            var inside = Samples.FindAll(sample => sample.At >= from && sample.At < to);
            var expected = inside.ToLookup(sample => (sample.At - from).Ticks / width.Ticks);

            Assert.Equal(Bits(inside), Bits(test.Samples("A", from, to)));
            var columns = test.Columns(from, to - from, count);
            var rollups = test.Rollups(from, to, width).ToDictionary(rollup => rollup.Start);
            Assert.Equal(expected.Count, rollups.Count);
            Assert.Equal(expected.Count, columns.Count(column => column is not null));
            foreach (var samples in expected)
            {
                CheckColumn([.. samples], columns[samples.Key].Value, rollups[from + (width * samples.Key)]);
            }
        }

        private void CheckColumn(HistorySample[] samples, FeedSummary column, HistoryRollup rollup)
        {
            var finite = samples.Select(sample => sample.Value).Where(double.IsFinite).ToArray();
            var extremes = finite.DefaultIfEmpty(double.NaN).ToArray();
            Assert.Equal((extremes.Min(), extremes.Max(), finite.Length), (column.Min, column.Max, column.Count));
            Assert.Equal((column.Min, column.Max, column.Count), (rollup.Min, rollup.Max, rollup.Count));
            Assert.Equal(extremes.Average(), column.Mean, tolerance: 1e-9);
            Assert.Equal(extremes.Average(), rollup.Mean, tolerance: 1e-9);

            var ordered = samples.OrderBy(sample => sample.At).ToArray();
            var zero = test.Now - test.Feed.Now;
            Assert.Equal(ordered[0], new HistorySample(zero + column.FirstAt, column.First));
            Assert.Equal(ordered[^1], new HistorySample(zero + column.LastAt, column.Last));
        }

        private void Write()
        {
            var period = PeriodsInMs[_random.Next(PeriodsInMs.Length)];
            var count = (int)Math.Pow(period > 1000 ? 300 : 6000, _random.NextDouble());
            for (var index = 0; index < count; index++)
            {
                Advance(TimeSpan.FromMilliseconds(period + _random.Next((period / 4) + 1)));
                var isOdd = _random.Next(50) == 0;
                var value = isOdd ? OddValues[_random.Next(OddValues.Length)] : (_random.NextDouble() * 200) - 100;
                test.Feed.Write(value);
                _other.Write(1e6);
                Samples.Add(new HistorySample(test.Now, value));
                _writtenAt.Add(_running);
            }
        }

        private void Advance(TimeSpan time)
        {
            test.Time.Advance(time);
            _running += time;
        }

        /// <summary>The first step of a boot sets the clock, and so does one within ten minutes of another.</summary>
        private void StepClock(TimeSpan step)
        {
            Advance(TimeSpan.FromMilliseconds(1));
            test.SetClock(test.Now + step);
            if (_setAt is null || _running - _setAt <= TimeSpan.FromMinutes(10))
            {
                for (var index = _firstOfSpan; index < Samples.Count; index++)
                {
                    Samples[index] = Samples[index] with { At = Samples[index].At + step };
                }
            }
            else
            {
                _firstOfSpan = Samples.Count;
            }

            _setAt = _running;
            test.Save();
        }

        private int Waiting() => ((RecordedFeed)test.Feed.Archive).Buffer.Peek().Samples.Count;

        private void Restart(bool cutPower)
        {
            var lost = cutPower ? Waiting() : 0;
            test.Restart(test.Now.AddSeconds(_random.Next(-2000, 2000)), cutPower);
            _other = test.Record("B");
            Assert.All(_writtenAt[^lost..], at => Assert.True(_running - at <= TimeSpan.FromSeconds(10)));
            Samples.RemoveRange(Samples.Count - lost, lost);
            _writtenAt.RemoveRange(_writtenAt.Count - lost, lost);
            _firstOfSpan = Samples.Count;
            _setAt = null;
        }
    }
}
