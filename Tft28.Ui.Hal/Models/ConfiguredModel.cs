namespace Tft28.Ui.Hal;

/// <summary>Lays the panel's settings over its module's model.</summary>
internal static class ConfiguredModel
{
    public static PanelModel Of(HardwareOptions options)
    {
        var model = options.Module!;
        var panel = options.Panel;
        var startup = ReadStartup(options);
        if (startup is not null)
        {
            model = WithStartup(model, startup);
        }

        var size = new Size(panel.Width ?? model.Size.Width, panel.Height ?? model.Size.Height);

        // Only an unknown controller can be taken to have as much memory as its glass needs.
        var least = model.Name == PanelModels.MipiDbi.Name && size.Width <= size.Height ? size : default;
        var memory = new Size(
            panel.MemoryWidth ?? Math.Max(model.Memory.Width, least.Width),
            panel.MemoryHeight ?? Math.Max(model.Memory.Height, least.Height)
        );
        var mirrorX = panel.MirrorX ?? model.MirrorX;
        var mirrorY = panel.MirrorY ?? model.MirrorY;

        // Mirroring makes the controller count from the other edge, while the glass stays where it is.
        var offset = new Point(
            panel.OffsetX
                ?? (mirrorX == options.Module!.MirrorX ? model.Offset.X : memory.Width - size.Width - model.Offset.X),
            panel.OffsetY
                ?? (mirrorY == options.Module!.MirrorY ? model.Offset.Y : memory.Height - size.Height - model.Offset.Y)
        );
        return model with
        {
            Size = size,
            MemorySize = memory,
            Offset = offset,
            MirrorX = mirrorX,
            MirrorY = mirrorY,
            Depth = panel.Depth ?? (model.Needs18BitsOnSpi && options.ActualBus.IsSpi() ? 18 : model.Depth),
            Bgr = panel.Bgr ?? model.Bgr,
            Invert = panel.Invert ?? model.Invert,
            ReadDummyBits = panel.ReadDummyBits ?? model.ReadDummyBits,
            Startup = With(
                With(model.Startup, Dcs.SetPositiveGamma, panel.PositiveGamma),
                Dcs.SetNegativeGamma,
                panel.NegativeGamma
            ),
        };
    }

    /// <summary>
    /// A start-up with the parameters of one command replaced, or with that command added at its end.
    /// </summary>
    public static IReadOnlyList<PanelCommand> With(
        IReadOnlyList<PanelCommand> startup,
        Dcs command,
        IReadOnlyList<byte>? parameters
    ) =>
        parameters is null ? startup
        : startup.Any(step => step.Command == command)
            ? [.. startup.Select(step => step.Command == command ? step with { Parameters = parameters } : step)]
        : [.. startup, new(command, parameters)];

    /// <summary>
    /// A start-up says how its glass is mounted, and its depth. One that swaps the axes is taken to be written for
    /// rotation 90.
    /// </summary>
    private static PanelModel WithStartup(PanelModel model, IReadOnlyList<PanelCommand> startup)
    {
        var inversion = startup.LastOrDefault(step => step.Command is Dcs.EnterInvertMode or Dcs.ExitInvertMode);
        var isDeep =
            startup.LastOrDefault(step => step.Command == Dcs.SetPixelFormat)?.Parameters is [var format, ..]
            && (format & 7) == 6;
        model = model with
        {
            Startup = startup,
            Invert = inversion?.Command == Dcs.EnterInvertMode,
            Depth = isDeep ? 18 : model.Depth,
        };
        if (startup.LastOrDefault(step => step.Command == Dcs.SetAddressMode)?.Parameters is not [var bits, ..])
        {
            return model;
        }

        var mode = (AddressMode)bits;
        mode ^= mode.HasFlag(AddressMode.SwapAxes) ? AddressModes.Of(Rotation.Clockwise90) : 0;
        return model with
        {
            MirrorX = mode.HasFlag(AddressMode.MirrorX),
            MirrorY = mode.HasFlag(AddressMode.MirrorY),
            Bgr = mode.HasFlag(AddressMode.Bgr),
        };
    }

    private static IReadOnlyList<PanelCommand>? ReadStartup(HardwareOptions options)
    {
        if (options.Panel.InitFile is { } path)
        {
            return InitFile.Load(path);
        }

        return options.Panel.Init is { } text ? InitFile.Parse(text, options.NameOf("Panel.Init")) : null;
    }
}
