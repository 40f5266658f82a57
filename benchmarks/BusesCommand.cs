using System.CommandLine;
using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Benchmarks;

internal static class BusesCommand
{
    /// <summary>A window begins with 11 bytes in six transfers.</summary>
    private const int BytesPerWindow = 11;
    private const int TransfersPerWindow = 6;

    private static readonly Variant[] Variants =
    [
        new("reference", _ => { }),
        new("landscape", options => InLandscape(options, SceneMeter.ReferenceClockHz)),
        new("15 MHz", options => options.Spi.ClockHz = null),
        new("10 MHz", options => options.Spi.ClockHz = 10_000_000),
        new("10 landsc.", options => InLandscape(options, clockHz: 10_000_000)),
        new("4 MHz", options => options.Spi.ClockHz = 4_000_000),
        new("4 landsc.", options => InLandscape(options, clockHz: 4_000_000)),
        new("3-line", options => options.Bus = BusKind.Spi3),
        new("8080-8", options =>
        {
            options.Module = PanelModels.Wf28Jtyajdnf0;
            options.Bus = BusKind.Parallel8;
            options.Spi.ClockHz = null;
        }),
        new("5 µs", _ => { }, TransferMicroseconds: 5),
        new("100 µs", _ => { }, TransferMicroseconds: 100),
    ];

    public static Command Create()
    {
        var command = new Command(
            "buses",
            "Prints each scene's modelled bus time in ms a frame: "
                + "in landscape, at slower clocks, on other buses, and with other costs of a transfer."
        );
        command.SetAction(_ =>
        {
            Console.WriteLine($"{"scene", -10}{string.Concat(Variants.Select(variant => $"{variant.Name, 11}"))}");
            foreach (var (name, create) in Scene.All)
            {
                var cells = Variants.Select(variant =>
                    FormattableString.Invariant($"{BusTime(create, variant), 11:F2}")
                );
                Console.WriteLine($"{name, -10}{string.Concat(cells)}");
            }
        });
        return command;
    }

    private static void InLandscape(HardwareOptions options, int clockHz)
    {
        options.Rotation = Rotation.Clockwise90;
        options.Spi.ClockHz = clockHz;
    }

    private static double BusTime(Scene.Factory create, Variant variant)
    {
        var options = new HardwareOptions
        {
            Module = PanelModels.TftH028A1,
            Spi = { ClockHz = SceneMeter.ReferenceClockHz },
            Touch = { Controller = TouchController.None },
        };
        variant.Change(options);
        EmulatedModule.Complete(options);
        var scene = create(SceneMeter.IsLandscape(options));
        if (variant.TransferMicroseconds is not { } cost)
        {
            return SceneMeter.Mean(SceneMeter.MeasureWire(scene, options).BusMilliseconds);
        }

        options.Cost.PerWindow = 1000 * SceneMeter.BusMilliseconds(BytesPerWindow, TransfersPerWindow, cost);
        var wire = SceneMeter.MeasureWire(scene, options);
        return SceneMeter.Mean(SceneMeter.BusMilliseconds(wire.Bytes, wire.Transfers, cost));
    }

    private sealed record Variant(string Name, Action<HardwareOptions> Change, double? TransferMicroseconds = null);
}
