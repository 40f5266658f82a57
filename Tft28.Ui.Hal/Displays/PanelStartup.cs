namespace Tft28.Ui.Hal;

/// <summary>Turns a model's start-up into the commands that are sent.</summary>
internal static class PanelStartup
{
    public static IReadOnlyList<PanelCommand> Of(PanelModel model, PixelFormat format, bool wantsTearingPulses)
    {
        var inversion = model.Invert ? Dcs.EnterInvertMode : Dcs.ExitInvertMode;

        // A start-up may end by opening the memory, for a window that need not exist in the driver's address mode.
        IReadOnlyList<PanelCommand> steps =
        [
            .. model
                .Startup.Where(step =>
                    step.Command is not (Dcs.SetDisplayOn or Dcs.WriteMemoryStart or Dcs.WriteMemoryContinue)
                )
                .Select(step =>
                    step.Command is Dcs.EnterInvertMode or Dcs.ExitInvertMode
                        ? new(inversion, WaitMs: step.WaitMs)
                        : step
                ),
        ];
        if (!steps.Any(step => step.Command == Dcs.ExitSleepMode))
        {
            steps = [.. steps, new(Dcs.ExitSleepMode, WaitMs: 120)];
        }

        steps = ConfiguredModel.With(steps, Dcs.SetAddressMode, [(byte)AddressModes.Of(model, Rotation.None)]);
        steps = ConfiguredModel.With(
            steps,
            Dcs.SetPixelFormat,
            [format == PixelFormat.Rgb565 ? (byte)0x55 : (byte)0x66]
        );
        steps = ConfiguredModel.With(steps, Dcs.EnterInvertMode, model.Invert ? [] : null);
        return ConfiguredModel.With(steps, Dcs.SetTearOn, wantsTearingPulses ? [0x00] : null);
    }
}
