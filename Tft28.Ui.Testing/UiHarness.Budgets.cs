using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Testing;

// What a change may cost on the wire.
public sealed partial class UiHarness
{
    /// <summary>Checks all that is sent for some steps of a test, from a settled screen to a settled screen.</summary>
    /// <param name="budget">The limits.</param>
    /// <param name="steps">Calls to the harness, or changes to widgets and models.</param>
    /// <returns>What was sent.</returns>
    /// <exception cref="UiTestException">
    /// It is over the budget. The message lists the frames, and the widgets that changed.
    /// </exception>
    public WireFigures VerifyBudget(WireBudget budget, Action steps)
    {
        Settle();
        return Watch(budget, () =>
        {
            steps();
            Settle();
        });
    }

    /// <summary>Checks all that is sent while time passes, as in <see cref="Advance"/>.</summary>
    /// <returns>What was sent.</returns>
    /// <exception cref="UiTestException">
    /// It is over the budget. The message lists the frames, and the widgets that changed.
    /// </exception>
    public WireFigures VerifyBudget(WireBudget budget, TimeSpan duration)
    {
        CatchUp();
        return Watch(budget, () => Advance(duration));
    }

    private WireFigures Watch(WireBudget budget, Action steps)
    {
        if (budget.LimitsNothing)
        {
            throw new ArgumentException(
                "This budget has no limit, so it could never fail. Set its Bytes, Transfers, Windows or BusMilliseconds.",
                nameof(budget)
            );
        }

        var log = new WireLog(Screen, Module);
        var before = Module.Sent;
        Sent += log.Note;
        try
        {
            steps();
        }
        finally
        {
            Sent -= log.Note;
        }

        var sent = Module.Sent - before;
        return budget.Excesses(sent).ToList() is [_, ..] excesses
            ? throw new UiTestException(
                $"The wire is over its budget: {string.Join("; ", excesses)}.\n{log.Explain(sent)}"
            )
            : sent;
    }
}
