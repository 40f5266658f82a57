namespace Tft28.Ui.Hal;

/// <summary>
/// Overrides of the panel's model, which can also describe a panel of your own. Null keeps the model's value.
/// </summary>
public sealed class PanelOptions
{
    /// <summary>The bits of a pixel: 16, or 18, which sends half as much again.</summary>
    public int? Depth { get; set; }

    /// <inheritdoc cref="PanelModel.Bgr"/>
    public bool? Bgr { get; set; }

    /// <inheritdoc cref="PanelModel.Invert"/>
    public bool? Invert { get; set; }

    /// <inheritdoc cref="PanelModel.MirrorX"/>
    public bool? MirrorX { get; set; }

    /// <inheritdoc cref="PanelModel.MirrorY"/>
    public bool? MirrorY { get; set; }

    /// <summary>The glass's width, in the controller's portrait.</summary>
    public int? Width { get; set; }

    /// <summary>The glass's height, in the controller's portrait.</summary>
    public int? Height { get; set; }

    /// <summary>The columns of the controller's memory; by default the model's.</summary>
    public int? MemoryWidth { get; set; }

    /// <summary>The rows of the controller's memory; by default the model's.</summary>
    public int? MemoryHeight { get; set; }

    /// <summary>The glass's first column at rotation 0. The other rotations follow.</summary>
    public int? OffsetX { get; set; }

    /// <summary>The glass's first row at rotation 0. The other rotations follow.</summary>
    public int? OffsetY { get; set; }

    /// <summary>The parameters of <see cref="Dcs.SetPositiveGamma"/>.</summary>
    public IReadOnlyList<byte>? PositiveGamma { get; set; }

    /// <summary>The parameters of <see cref="Dcs.SetNegativeGamma"/>.</summary>
    public IReadOnlyList<byte>? NegativeGamma { get; set; }

    /// <inheritdoc cref="PanelModel.ReadDummyBits"/>
    public int? ReadDummyBits { get; set; }

    /// <summary>A start-up in place of the model's, in the text form of a panel-mipi-dbi file.</summary>
    public string? Init { get; set; }

    /// <summary>A panel-mipi-dbi file, text or binary, with a start-up in place of the model's.</summary>
    public string? InitFile { get; set; }
}
