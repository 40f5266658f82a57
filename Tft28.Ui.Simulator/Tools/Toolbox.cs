namespace Tft28.Ui.Simulator;

/// <summary>The tools that each viewer gets.</summary>
internal static class Toolbox
{
    public static ITool[] For(Viewer viewer) =>
        [
            new StatusTool(viewer),
            .. ScreenTools(viewer),
            .. BenchTools(viewer),
            new OverlayTool(viewer),
            new InspectorTool(viewer),
            new PlotTool(viewer),
            new TraceTool(viewer),
            new RecordTool(viewer),
        ];

    private static ITool[] ScreenTools(Viewer viewer)
    {
        var context = viewer.Context;
        var remote = new ScreenRemote(context.Screen);
        if (!context.IsRemote)
        {
            return [new GlassTool(viewer), new InputTool(remote, new EmulatedFingers(context))];
        }

        var mirror = new MirrorTool(viewer, remote);
        if (!context.AllowsControl)
        {
            return [mirror];
        }

        var input = new InputTool(remote, new RemoteFingers(remote));
        return [mirror, new HoldWatchdog(input, context.Screen.Clock)];
    }

    private static ITool[] BenchTools(Viewer viewer)
    {
        if (viewer.Context.Bench is not { } bench)
        {
            return [];
        }

        return
        [
            new SetupTool(viewer, bench.Setup),
            new FaultsTool(viewer, bench),
            new ButtonsTool(viewer, bench),
            new ErrorsTool(viewer),
            new WheelTool(viewer.Context.Screen),
        ];
    }
}
