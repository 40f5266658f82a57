using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Hears what the flusher sends. Every member is used on the flush thread.</summary>
internal interface IFlushListener
{
    /// <summary>The flusher fills it with the windows of the flush in progress.</summary>
    List<Rect> Windows { get; }

    void ReportFlush(long frame, TimeSpan elapsed, long bytes, DisplayCost cost);

    void ReportCommand(Dcs command, ReadOnlySpan<byte> data, bool isAnswer);
}
