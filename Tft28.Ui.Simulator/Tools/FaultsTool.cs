using System.Text.Json.Nodes;

namespace Tft28.Ui.Simulator;

/// <summary>Takes <c>fault NAME</c>, and says which faults last.</summary>
internal sealed class FaultsTool(Viewer viewer, Workbench bench) : ITool
{
    private (bool IsUnplugged, bool IsSilent, bool IsNoisy)? _lastSent;

    public ValueTask<bool> TryHandleAsync(string type, string argument, CancellationToken cancellationToken) =>
        new(type == "fault" && bench.Faults.TryCause(argument));

    public void Tick()
    {
        var module = viewer.Context.Module!;
        var state = (module.IsUnplugged, module.IsTouchSilent, bench.Faults.IsNoisy);
        if (state != _lastSent)
        {
            _lastSent = state;
            viewer.Send(
                "faults",
                new JsonObject
                {
                    ["unplugged"] = state.IsUnplugged,
                    ["silent"] = state.IsTouchSilent,
                    ["noisy"] = state.IsNoisy,
                    ["refreshes"] = bench.Setup.Refreshes,
                }
            );
        }
    }
}
