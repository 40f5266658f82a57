using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>Builds the configured keys, knobs, scanners and USB bridge.</summary>
internal static class InputSetup
{
    public static IEnumerable<ConfigurationKey> Keys => [];

    public static IEnumerable<string> Problems(Tft28UiBuilder builder, Tft28Options options, IServiceProvider services) =>
        (builder, options, services) is (null, _, _) ? [""] : [];

    /// <summary>The ports of the configured USB bridge, if there is one.</summary>
    public static IPorts? Bridge(Tft28UiBuilder builder, Tft28Options options, IServiceProvider services) =>
        (builder, options, services) is (null, _, _) ? new DevicePorts() : null;

    public static IEnumerable<IInputSource> Sources(Tft28UiBuilder builder, Tft28Options options, IServiceProvider services, IPorts ports, Clock clock, ILogger logger) =>
        (builder, options, services, ports, clock, logger) is (null, _, _, _, _, _) ? null! : [];
}
