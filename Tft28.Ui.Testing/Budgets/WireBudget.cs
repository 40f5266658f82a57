using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Testing;

/// <summary>The most that may go over the panel's wires. What is not set is not limited.</summary>
public sealed class WireBudget
{
    /// <summary>The budget of a screen at rest.</summary>
    public static WireBudget Nothing { get; } = new() { Bytes = 0 };

    /// <summary>Bytes, commands included.</summary>
    public long? Bytes { get; init; }

    /// <summary>Calls to the bus.</summary>
    public long? Transfers { get; init; }

    /// <summary>Windows of pixels.</summary>
    public long? Windows { get; init; }

    /// <summary>Time on the harness's bus, as <see cref="WireFigures.BusMilliseconds"/> models it.</summary>
    public double? BusMilliseconds { get; init; }

    internal bool LimitsNothing => (Bytes ?? Transfers ?? Windows ?? BusMilliseconds) is null;

    internal IEnumerable<string> Excesses(WireFigures sent)
    {
        (double Sent, double? Limit, string Name)[] figures =
        [
            (sent.Bytes, Bytes, nameof(Bytes)),
            (sent.Transfers, Transfers, nameof(Transfers)),
            (sent.Windows, Windows, nameof(Windows)),
            (Math.Round(sent.BusMilliseconds, 3), BusMilliseconds, nameof(BusMilliseconds)),
        ];
        return figures
            .Where(figure => figure.Sent > figure.Limit)
            .Select(figure =>
                FormattableString.Invariant($"{figure.Name} {figure.Sent:#,0.###} > {figure.Limit:#,0.###}")
            );
    }
}
