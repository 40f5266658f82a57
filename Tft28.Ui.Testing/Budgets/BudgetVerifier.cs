using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Testing;

/// <summary>Measures what a part of a test sends to the panel, and fails if that is over a budget.</summary>
internal sealed class BudgetVerifier(FramePump pump)
{
    public WireFigures Verify(WireBudget budget, Action steps)
    {
        pump.Settle();
        return Measure(budget, () =>
        {
            steps();
            pump.Settle();
        });
    }

    public WireFigures Verify(WireBudget budget, TimeSpan duration)
    {
        pump.CatchUp();
        return Measure(budget, () => pump.Advance(duration));
    }

    private WireFigures Measure(WireBudget budget, Action steps)
    {
        if (budget.LimitsNothing)
        {
            throw new ArgumentException(
                "This budget has no limit, so it could never fail. "
                    + "Set its Bytes, Transfers, Windows or BusMilliseconds.",
                nameof(budget)
            );
        }

        var log = new WireLog(pump.Screen, pump.Module);
        var before = pump.Module.Sent;
        pump.FrameSent += log.AddFrame;
        try
        {
            steps();
        }
        finally
        {
            pump.FrameSent -= log.AddFrame;
        }

        var sent = pump.Module.Sent - before;
        var excesses = budget.Excesses(sent).ToList();
        if (excesses.Count > 0)
        {
            throw new UiTestException(
                $"The wire is over its budget: {string.Join("; ", excesses)}.\n{log.Explain(sent)}"
            );
        }

        return sent;
    }
}
