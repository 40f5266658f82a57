namespace Tft28.Ui.Benchmarks;

/// <summary>
/// LVGL's figures for a scene. They are stated, not run here: 9.6.0-dev (7cc13aa), gcc -O2, software renderer, a
/// full-screen buffer.
/// </summary>
internal sealed record LvglBaseline(double Bytes, double BusMs, double CpuUs)
{
    public static LvglBaseline Of(string scene) =>
        scene switch
        {
            "readout" => new(31_229, 8.13, 15),
            "dashboard" => new(48_594, 13.79, 74),
            "gauge" => new(12_767, 3.67, 61),
            "trend" => new(70_411, 18.18, 107),
            "list" => new(138_251, 35.54, 47),
            "keypad" => new(2_116, 0.57, 2.3),
            "slide" => new(153_611, 39.48, 58),
            _ => new(0, 0, 0.1),
        };
}
