using System.Diagnostics.CodeAnalysis;

namespace Tft28.Ui.Hal;

/// <summary>One output line that skips writes of the level it already has.</summary>
internal sealed class OutputPin(IPorts ports, int line, bool high) : IDisposable
{
    private readonly IOutputLines _lines = ports.OpenOutputs([line], high ? 1UL : 0);
    private bool _high = high;

    [return: NotNullIfNotNull(nameof(line))]
    public static OutputPin? OpenIfWired(IPorts ports, int? line, bool high) =>
        line is { } wired ? new OutputPin(ports, wired, high) : null;

    public void Set(bool high)
    {
        if (high != _high)
        {
            _lines.Write(high ? 1UL : 0, 1);
            _high = high;
        }
    }

    public void Dispose() => _lines.Dispose();
}
