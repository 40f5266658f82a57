using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>Builds the configured keys, knobs, scanners and USB bridge.</summary>
internal static class InputSetup
{
    public static IEnumerable<string> Problems(Tft28UiBuilder builder, Tft28Options options, IServiceProvider services)
    {
        var input = options.Input;
        if (services.GetKeyedService<IGpioDevices>(builder.Name) is { } devices)
        {
            // The simulator fills in pins of its own, which no bridge has.
            return options.Bridge == BridgeKind.None || options.Simulator.Enabled ? [] : devices.CheckBridge(options);
        }

        (string Key, bool IsSet)[] needs =
        [
            ("Input.Encoder", (input.Encoder.A ?? input.Encoder.B) is not null),
            ("Input.Buttons", input.Buttons.Count > 0),
            ("Input.Matrix", input.Matrix.Rows.Count + input.Matrix.Columns.Count > 0),
            ("Bridge", options.Bridge != BridgeKind.None),
        ];
        return needs
            .Where(need => need.IsSet)
            .Select(need =>
                $"{options.NameOf(need.Key)} is set, but this program has no driver for it. "
                + "Reference the package Tft28.Ui.Iot and call "
                + "AddTft28Ui().AddIot(), or remove the setting."
            );
    }

    /// <summary>The ports of the configured USB bridge, if there is one.</summary>
    public static IPorts? Bridge(Tft28UiBuilder builder, Tft28Options options, IServiceProvider services) =>
        options.Bridge == BridgeKind.None
            ? null
            : services.GetRequiredKeyedService<IGpioDevices>(builder.Name).CreateBridge(options);

    public static IEnumerable<IInputSource> Sources(
        Tft28UiBuilder builder,
        Tft28Options options,
        IServiceProvider services,
        IPorts ports,
        Clock clock,
        ILogger logger
    )
    {
        // Grabbing on a developer's computer could take their keyboard away.
        if (options.Simulator.Enabled)
        {
            yield break;
        }

        foreach (var create in builder.Inputs)
        {
            yield return create(services);
        }

        if (Hardware.CreateEvdevInputOf(options, clock, logger) is { } evdev)
        {
            yield return evdev;
        }

        if (options.Input.UsesGpio)
        {
            yield return services
                .GetRequiredKeyedService<IGpioDevices>(builder.Name)
                .CreateInput(options, ports, clock, logger);
        }
    }
}
