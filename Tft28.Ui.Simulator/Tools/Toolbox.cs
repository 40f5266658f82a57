namespace Tft28.Ui.Simulator;

/// <summary>The tools that each viewer gets.</summary>
internal static class Toolbox
{
    public static ITool[] For(Viewer viewer) =>
    [
        new GlassTool(viewer),
    ];
}
