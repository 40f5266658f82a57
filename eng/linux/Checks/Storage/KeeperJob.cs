using System.Globalization;

namespace Tft28.Ui.LinuxChecks;

/// <summary>One run of the probe's <c>remember</c> command.</summary>
internal sealed class KeeperJob(Machine machine, string folder, int hertz = 10) : IDisposable
{
    public Job Job { get; } = machine.Start($"{machine.Tool} remember {folder} --hertz {hertz}");

    /// <summary>The last step that it has reported as saved, or zero.</summary>
    public long SavedStep => NumbersAfter("saved").Select(numbers => numbers[0]).LastOrDefault();

    /// <summary>How far each kind of storage had got, without a gap, when it started.</summary>
    public Found WaitForStart()
    {
        Job.WaitForLine("^found ");
        var numbers = NumbersAfter("found").Single();
        return new Found(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
    }

    public void Save()
    {
        Job.Send("step");
        Assert.Equal("saved", Job.WaitForLine("^(saved|refused .*)").Value);
    }

    /// <summary>For how long it went on sampling after the first so many samples.</summary>
    public TimeSpan SampledAfter(long count)
    {
        var times = NumbersAfter("sample").Where(sample => sample[0] > count).Select(sample => sample[1]).ToList();
        return times.Count == 0 ? TimeSpan.Zero : TimeSpan.FromMilliseconds(times[^1] - times[0]);
    }

    public void Dispose() => Job.Dispose();

    private IEnumerable<long[]> NumbersAfter(string word) =>
        Job
            .Lines.Select(line => line.Split(' '))
            .Where(words => words[0] == word)
            .Select(words => Array.ConvertAll(words[1..], text => long.Parse(text, CultureInfo.InvariantCulture)));

    internal sealed record Found(long Setting, long Recipe, long Acknowledgement, long AuditEntry, long Samples)
    {
        /// <summary>The last step that is whole.</summary>
        public long Step => new[] { Setting, Recipe, Acknowledgement, AuditEntry }.Min();
    }
}
