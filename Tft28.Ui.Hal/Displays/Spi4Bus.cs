namespace Tft28.Ui.Hal;

/// <summary>4-line SPI: a GPIO line tells commands from data.</summary>
internal sealed class Spi4Bus(IPorts ports, SpiOptions spi, int clockHz, int dcLine, int? selectLine) : IPanelBus
{
    /// <summary>Other chips on the bus, such as the touch controller, get their turn at least this often.</summary>
    private const double LongestTransferSeconds = 0.004;

    private ISpiPort? _port;
    private OutputPin? _dc;
    private OutputPin? _select;
    private int _chunkSize;

    public DisplayCost Cost { get; } = DisplayCost.OfSpi(clockHz);

    public void Open()
    {
        _port = ports.OpenSpi(spi.Bus, spi.ChipSelect, clockHz, spi.Mode);
        _dc = OutputPin.OpenIfWired(ports, dcLine, high: false);
        _select = OutputPin.OpenIfWired(ports, selectLine, high: true);
        _chunkSize = Math.Min(_port.MaxTransferSize, (int)(clockHz / 8 * LongestTransferSeconds));
    }

    public void Send(Dcs command, ReadOnlySpan<byte> data)
    {
        Write(isData: false, [(byte)command]);
        for (var start = 0; start < data.Length; start += _chunkSize)
        {
            Write(isData: true, data.Slice(start, Math.Min(_chunkSize, data.Length - start)));
        }
    }

    public void Close()
    {
        _port?.Dispose();
        _dc?.Dispose();
        _select?.Dispose();
        (_port, _dc, _select) = (null, null, null);
    }

    private void Write(bool isData, ReadOnlySpan<byte> bytes)
    {
        _dc!.Set(isData);
        _select?.Set(false);
        try
        {
            _port!.Write(bytes);
        }
        finally
        {
            _select?.Set(true);
        }
    }
}
