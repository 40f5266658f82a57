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
        var remote = new ScreenRemote(viewer.Context.Screen);
        return viewer.Context switch
        {
            { IsRemote: false } => [new GlassTool(viewer), new InputTool(remote, new EmulatedFingers(viewer.Context))],
            { AllowsControl: false } => [new MirrorTool(viewer, remote)],
            { Screen: var screen } =>
            [
                new MirrorTool(viewer, remote),
                new HoldWatchdog(new InputTool(remote, new RemoteFingers(remote)), screen.Clock),
            ],
        };
    }

    private static ITool[] BenchTools(Viewer viewer) =>
        viewer.Context.Bench is { } bench
            ?
            [
                new SetupTool(viewer, bench.Setup),
                new FaultsTool(viewer, bench),
                new ButtonsTool(viewer, bench),
                new ErrorsTool(viewer),
                new WheelTool(viewer.Context.Screen),
            ]
            : [];
}
