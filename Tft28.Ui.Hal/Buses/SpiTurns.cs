namespace Tft28.Ui.Hal;

/// <summary>
/// Keeps the touch controller off the bus while the panel is selected by a GPIO line, which the kernel knows nothing of.
/// Turns go in the order they were asked for, so a long frame cannot starve the touch.
/// </summary>
internal sealed class SpiTurns
{
    private readonly object _gate = new();
    private long _nextTicket;
    private long _serving;

    public Turn Take()
    {
        lock (_gate)
        {
            for (var ticket = _nextTicket++; ticket != _serving;)
            {
                Monitor.Wait(_gate);
            }
        }

        return new Turn(this);
    }

    /// <summary>A port that takes a turn for each transfer.</summary>
    public ISpiPort Share(ISpiPort port) => new SharedPort(port, this);

    public readonly struct Turn(SpiTurns? turns) : IDisposable
    {
        public void Dispose()
        {
            if (turns is not null)
            {
                lock (turns._gate)
                {
                    turns._serving++;
                    Monitor.PulseAll(turns._gate);
                }
            }
        }
    }

    private sealed class SharedPort(ISpiPort port, SpiTurns turns) : ISpiPort
    {
        public int MaxTransferSize => port.MaxTransferSize;

        public void Write(ReadOnlySpan<byte> data)
        {
            using var turn = turns.Take();
            port.Write(data);
        }

        public void Transfer(ReadOnlySpan<byte> data, Span<byte> answer)
        {
            using var turn = turns.Take();
            port.Transfer(data, answer);
        }

        public void Dispose() => port.Dispose();
    }
}
