namespace Oven;

/// <summary>Anyone may read the limits, and a supervisor may change them.</summary>
internal sealed class SafetyPage : Page
{
    public SafetyPage(Settings<Safety> safety, Screen screen)
    {
        var cutOut = new SetPoint("Cut-out")
        {
            Unit = "°C",
            Minimum = Safety.MinCutOut,
            Maximum = Safety.MaxCutOut,
            Height = FieldGrid.FieldHeight,
        };
        cutOut.BindSetting(safety, s => s.CutOutCelsius, (s, celsius) => s with { CutOutCelsius = celsius });

        var minutes = new SetPoint("Within") { Unit = "min", Maximum = Safety.MaxResumeMinutes };
        minutes.BindSetting(safety, s => (decimal)s.ResumeMinutes, (s, value) => s with { ResumeMinutes = (int)value });

        var heading = new Label("Resume after a power cut") { Role = TextRole.Caption };
        var resuming = new FieldGrid(minutes, CreateDrop(safety, screen.Units));
        Header = new TitleBar("Safety");
        Padding = new Insets(8, 2);
        Content = new ScrollView
        {
            Content = new Column
            {
                Gap = 4,
                RequiredLevel = AccessLevel.Supervisor,
                Children = { cutOut, heading, resuming },
            },
        };
    }

    /// <summary>
    /// A difference converts with no offset. The unit "Δ°C" does that by itself, but few users know its sign.
    /// </summary>
    private static SetPoint CreateDrop(Settings<Safety> safety, UnitChoices units)
    {
        var unit = units.ChoiceOf(MeasuredQuantity.Temperature) ?? "°C";
        var perCelsius = unit == "°F" ? 1.8m : 1;
        var drop = new SetPoint("Cooled by at most")
        {
            Unit = unit,
            ConvertsUnit = false,
            Minimum = Math.Ceiling(Safety.MinResumeDrop * perCelsius),
            Maximum = Math.Floor(Safety.MaxResumeDrop * perCelsius),
        };
        drop.BindSetting(
            safety,
            s => Math.Round(s.ResumeDropCelsius * perCelsius),
            (s, shown) => s with { ResumeDropCelsius = Math.Round(shown / perCelsius, 2) }
        );
        return drop;
    }
}
