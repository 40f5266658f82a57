namespace Tft28.Ui.Hal.Emulation;

/// <summary>The faults that a test or the simulator has asked the wires to have.</summary>
internal sealed class WireFaults(PanelChip panel)
{
    /// <summary>How many of the next transfers to the panel fail.</summary>
    public int FailingPanelTransfers { get; set; }

    /// <summary>How many more bytes, or on 8080 port writes, reach the panel before a write fails.</summary>
    public int? PanelFailsAfter { get; set; }

    /// <summary>
    /// Whether the devices are gone, as with an adapter that has been pulled: they cannot be opened, and open ones
    /// fail.
    /// </summary>
    public bool IsUnplugged { get; set; }

    /// <summary>
    /// Whether the touch controller has stopped answering. On SPI that is no error: it reads as zeros.
    /// </summary>
    public bool IsTouchSilent { get; set; }

    /// <summary>How many of the next transfers to the touch controller fail.</summary>
    public int FailingTouchTransfers { get; set; }

    /// <exception cref="IOException">This transfer is one that must fail.</exception>
    public void BeginPanelTransfer(int bytes = 1)
    {
        PanelFailsAfter -= bytes;
        if (FailingPanelTransfers > 0 || PanelFailsAfter < 0 || IsUnplugged)
        {
            FailingPanelTransfers = Math.Max(0, FailingPanelTransfers - 1);
            PanelFailsAfter = null;
            panel.Interrupt();
            throw new IOException("An injected fault on the panel's bus.");
        }
    }

    /// <exception cref="IOException">This transfer is one that must fail.</exception>
    public void BeginTouchTransfer()
    {
        if (FailingTouchTransfers > 0 || IsUnplugged)
        {
            FailingTouchTransfers = Math.Max(0, FailingTouchTransfers - 1);
            throw new IOException("An injected fault on the touch controller's bus.");
        }
    }
}
