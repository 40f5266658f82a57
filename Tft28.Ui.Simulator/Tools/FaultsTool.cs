using System.Text.Json.Nodes;

namespace Tft28.Ui.Simulator;

/// <summary>Takes <c>fault NAME</c>, and says which faults last.</summary>
internal sealed class FaultsTool(Viewer viewer, Workbench bench) : ITool
{
    private (bool IsUnplugged, bool IsSilent, bool IsNoisy)? _told;

    public ValueTask<bool> TryHandleAsync(string type, string argument, CancellationToken cancellationToken) =>
        new(type == "fault" && bench.Faults.TryCause(argument));

    public void Tick()
    {
        var module = viewer.Context.Module!;
        var now = (module.IsUnplugged, module.IsTouchSilent, bench.Faults.IsNoisy);
        if (now != _told)
        {
            _told = now;
            viewer.Send(
                "faults",
                new JsonObject
                {
                    ["unplugged"] = now.IsUnplugged,
                    ["silent"] = now.IsTouchSilent,
                    ["noisy"] = now.IsNoisy,
                    ["refreshes"] = bench.Setup.Refreshes,
                }
            );
        }
    }
}
