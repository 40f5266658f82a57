namespace Tft28.Ui.Hal.Emulation;

/// <summary>How a module's glass is mounted on its controller: what a driver has to undo.</summary>
internal readonly record struct Glass(Size Size, bool MirrorX, bool Bgr, bool Inverted)
{
    /// <summary>The Winstar glass is normally black, which its start-up allows for without the inversion command.</summary>
    public static Glass Of(PanelModel model) =>
        new(model.Size, model.MirrorX, model.Bgr, model.Invert || model.Name == PanelModels.Wf28Jtyajdnf0.Name);
}
