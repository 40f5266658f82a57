using System.Text.Json.Nodes;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Simulator;

/// <summary>
/// Tells the page what it shows, and how that is doing. It never asks the UI thread, which may be what is stuck.
/// </summary>
internal sealed class StatusTool : ITool
{
    private readonly Viewer _viewer;
    private EmulatedModule? _module;
    private State? _state;

    public StatusTool(Viewer viewer)
    {
        _viewer = viewer;
        Introduce(viewer.Context.Module);
    }

    public void Tick()
    {
        var screen = _viewer.Context.Screen;
        var module = _viewer.Context.Module;
        if (module != _module)
        {
            Introduce(module);
        }

        var status = screen.Status;
        var backlight =
            module is not null ? LightnessOf(module.Backlight)
            : screen.IsAsleep ? 0
            : screen.Brightness;
        var state = new State(
            Math.Round(backlight, 2),
            screen.IsAsleep,
            screen.IsBlocked,
            screen.Rotation,
            status with
            {
                BytesSent = 0,
                MergedFrames = 0,
            }
        );
        if (state != _state)
        {
            _state = state;
            _viewer.Send(
                "state",
                new JsonObject
                {
                    ["backlight"] = state.Backlight,
                    ["isAsleep"] = state.IsAsleep,
                    ["isBlocked"] = state.IsBlocked,
                    ["rotation"] = (int)state.Rotation,
                    ["isDisplayWorking"] = status.IsDisplayWorking,
                    ["isTouchWorking"] = status.IsTouchWorking,
                    ["recoveries"] = status.Recoveries,
                }
            );
        }
    }

    /// <summary>How bright a share of full power looks, by the CIE's lightness curve.</summary>
    private static double LightnessOf(double duty) => duty > 0.008856 ? (1.16 * Math.Cbrt(duty)) - 0.16 : 9.033 * duty;

    private void Introduce(EmulatedModule? module)
    {
        var context = _viewer.Context;
        _module = module;
        _viewer.Send(
            "about",
            new JsonObject
            {
                ["module"] = module?.Model.Name ?? context.DisplayName ?? "Display",
                ["touch"] = module?.TouchController.ToString() ?? "",
                ["isRemote"] = context.IsRemote,
                ["isEmulated"] = module is not null,
                ["allowsControl"] = context.AllowsControl,
            }
        );
    }

    private sealed record State(
        double Backlight,
        bool IsAsleep,
        bool IsBlocked,
        Rotation Rotation,
        ScreenStatus Status
    );
}
