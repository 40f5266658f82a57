using System.Text.Json.Nodes;
using Tft28.Ui.Hal;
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
        SendAbout(viewer.Context.Module);
    }

    public void Tick()
    {
        var screen = _viewer.Context.Screen;
        var module = _viewer.Context.Module;
        if (module != _module)
        {
            SendAbout(module);
        }

        var status = screen.Status;
        var backlight = Math.Round(BacklightOf(screen, module), 2);

        // These counters change with every frame, and the page does not show them.
        var steadyStatus = status with { BytesSent = 0, MergedFrames = 0 };
        var tornFrames = module?.TornFrames;
        var state = new State(backlight, screen.IsAsleep, screen.IsBlocked, screen.Rotation, steadyStatus, tornFrames);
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
                    ["tornFrames"] = state.TornFrames,
                }
            );
        }
    }

    private static double BacklightOf(Screen screen, EmulatedModule? module)
    {
        if (module is not null)
        {
            return LightnessOf(module.Backlight);
        }

        return screen.IsAsleep ? 0 : screen.Brightness;
    }

    /// <summary>How bright a share of full power looks, by the CIE's lightness curve.</summary>
    private static double LightnessOf(double duty) => duty > 0.008856 ? (1.16 * Math.Cbrt(duty)) - 0.16 : 9.033 * duty;

    private void SendAbout(EmulatedModule? module)
    {
        var context = _viewer.Context;
        var chip = module is null ? null : TouchModel.Of(module.TouchController);
        _module = module;
        _viewer.Send(
            "about",
            new JsonObject
            {
                ["module"] = module?.Model.Name ?? context.DisplayName ?? "Display",
                ["touch"] = chip is null ? null : new JsonObject { ["name"] = chip.Name, ["kind"] = $"{chip.Kind}" },

                // A remote viewer's touches pass no chip.
                ["canPinch"] = context.IsRemote || chip?.Fingers > 1,
                ["isRemote"] = context.IsRemote,
                ["allowsControl"] = context.AllowsControl,
            }
        );
    }

    private sealed record State(
        double Backlight,
        bool IsAsleep,
        bool IsBlocked,
        Rotation Rotation,
        ScreenStatus Status,
        long? TornFrames
    );
}
