namespace Tft28.Ui.Hal.Emulation;

/// <summary>How a module's glass lies on its controller's memory: what a driver has to undo.</summary>
internal sealed class Glass(PanelModel model)
{
    /// <summary>
    /// The ILI9341's display function control, whose second byte can select normally black glass in place of the
    /// inversion command.
    /// </summary>
    public const Dcs DisplayFunctionControl = (Dcs)0xB6;

    public Size Memory { get; } = model.MemorySize ?? model.Size;

    public bool IsBgr => model.Bgr;

    public bool IsInverted { get; } =
        model.Invert
        ^ model.Startup.Any(step => step is { Command: DisplayFunctionControl, Parameters: [_, < 0x80, ..] });

    /// <summary>The cells that show.</summary>
    public Rect Cells =>
        new Rect(model.Size).Offset(
            CellAt(new(model.MirrorX ? model.Size.Width - 1 : 0, model.MirrorY ? model.Size.Height - 1 : 0))
        );

    public Point CellAt(Point onGlass)
    {
        var (x, y) = onGlass + model.Offset;
        return new(model.MirrorX ? Memory.Width - 1 - x : x, model.MirrorY ? Memory.Height - 1 - y : y);
    }
}
