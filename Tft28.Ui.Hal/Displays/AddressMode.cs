namespace Tft28.Ui.Hal;

/// <summary>The bits of MADCTL.</summary>
[Flags]
internal enum AddressMode : byte
{
    None = 0,
    Bgr = 0x08,
    SwapAxes = 0x20,
    MirrorX = 0x40,
    MirrorY = 0x80,
}

internal static class AddressModes
{
    public static AddressMode Of(Rotation rotation) =>
        rotation switch
        {
            Rotation.Clockwise90 => AddressMode.SwapAxes | AddressMode.MirrorX,
            Rotation.Clockwise180 => AddressMode.MirrorX | AddressMode.MirrorY,
            Rotation.Clockwise270 => AddressMode.SwapAxes | AddressMode.MirrorY,
            _ => AddressMode.None,
        };

    /// <summary>The mode that undoes how a model's glass is mounted, and then turns the picture.</summary>
    public static AddressMode Of(PanelModel model, Rotation rotation) =>
        Of(rotation)
        ^ (model.MirrorX ? AddressMode.MirrorX : 0)
        ^ (model.MirrorY ? AddressMode.MirrorY : 0)
        ^ (model.Bgr ? AddressMode.Bgr : 0);
}
