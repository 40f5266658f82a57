using Tft28.Ui.Hal;

namespace Tft28.Ui.Benchmarks;

/// <summary>Wires that lead nowhere, so that the real drivers can be timed without a bus.</summary>
internal sealed class DiscardingPorts(Clock clock) : IPorts, ISpiPort, IOutputLines
{
    public Clock Clock => clock;

    public int MaxTransferSize => 4096;

    public ISpiPort OpenSpi(int bus, int chipSelect, int clockHz, int mode) => this;

    public IOutputLines OpenOutputs(ReadOnlySpan<int> lines, ulong initial) => this;

    public II2cPort OpenI2c(int bus, int address) => throw new NotSupportedException("The scenes run without touch.");

    public IInterruptLine OpenInterrupt(int line, Action fell) =>
        throw new NotSupportedException("The scenes run without touch.");

    public void Write(ReadOnlySpan<byte> data) { }

    public void Transfer(ReadOnlySpan<byte> data, Span<byte> answer) => answer.Clear();

    public void Write(ulong levels, ulong mask) { }

    public void Dispose() { }
}
