namespace Tft28.Ui.Tests.Programs;

/// <summary>An application that is left running, and that someone comes to use now and then.</summary>
internal abstract class Tour : IDisposable
{
    private static readonly TimeSpan Jump = TimeSpan.FromMinutes(1);

    private long _pageChanges;

    /// <remarks>It has no logger and no trace, so the harness and the emulator keep nothing that grows.</remarks>
    protected Tour(UiHarness ui)
    {
        Ui = ui;
        ui.Screen.Navigator.Changed += (_, _) => _pageChanges++;
    }

    public UiHarness Ui { get; }

    /// <summary>With the panel refreshed as it is in a real host.</summary>
    protected static HarnessOptions Refreshed(TouchController touch) =>
        new() { Refresh = new HardwareOptions().Refresh, Touch = { Controller = touch } };

    /// <summary>
    /// Goes through the pages as a user would, with every frame and timer at its moment, and ends on the home page.
    /// </summary>
    public abstract void Use(int round);

    /// <summary>Moves the clock on in jumps. After each, whatever has come due runs once.</summary>
    public void RestUntil(TimeSpan uptime)
    {
        while (uptime - Ui.Screen.Clock.Now is { Ticks: > 0 } left)
        {
            Skip(left < Jump ? left : Jump);
        }
    }

    public void Skip(TimeSpan time)
    {
        Ui.Time.Advance(time);
        Ui.Advance(TimeSpan.Zero);
    }

    public void Dispose() => Ui.Dispose();

    public override string ToString() =>
        $"{Ui.Screen.FrameCount} frames, {_pageChanges} page changes, {Ui.Module.Sent.Bytes >> 20} MB on the bus";

    /// <summary>A log grows until it is full, which would pass for a leak.</summary>
    protected static void Fill(LogBook log)
    {
        for (var count = -1; count < log.Entries.Count; )
        {
            count = log.Entries.Count;
            log.Add(Severity.Info, "Earlier", $"#{count}");
        }
    }
}
