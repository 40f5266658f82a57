namespace Tft28.Ui.Tests.Widgets;

/// <summary>The three inputs with a range, for theories that hold for each of them.</summary>
public static class RangeInputs
{
    public static TheoryData<string> Kinds => ["slider", "knob", "stepper"];

    public static RangeInput Create(string kind) =>
        kind switch
        {
            "slider" => new Slider(),
            "knob" => new Knob(),
            _ => new Stepper(),
        };
}
