namespace Tft28.Ui.Hal;

/// <summary>One step of a panel's start-up.</summary>
/// <param name="Command">The command.</param>
/// <param name="Parameters">Its parameters, if it has any.</param>
/// <param name="WaitMs">The least time before the next command.</param>
public sealed record PanelCommand(Dcs Command, IReadOnlyList<byte>? Parameters = null, int WaitMs = 0);

/// <summary>What a kind of panel needs from its driver. Derive a variant with a <see langword="with"/> expression.</summary>
public sealed record PanelModel
{
    /// <summary>The name in configuration and in messages.</summary>
    public required string Name { get; init; }

    /// <summary>The size of the glass, in the controller's portrait.</summary>
    public Size Size { get; init; } = new(240, 320);

    /// <summary>The fastest SPI clock that the data sheet allows for writing.</summary>
    public required int RatedClockHz { get; init; }

    /// <summary>
    /// The commands that follow a reset. The driver puts its own address mode, pixel format and inversion in place of
    /// those in the list, and holds "display on" back until a picture is in memory.
    /// </summary>
    public required IReadOnlyList<PanelCommand> Startup { get; init; }

    /// <summary>Whether the glass shows the controller's columns from right to left.</summary>
    public bool MirrorX { get; init; }

    /// <summary>Whether the glass has red and blue swapped.</summary>
    public bool Bgr { get; init; }

    /// <summary>Whether the glass needs the controller's inversion to show a positive picture.</summary>
    public bool Invert { get; init; }

    /// <summary>The touch controller that is part of the module.</summary>
    public TouchController Touch { get; init; }
}
