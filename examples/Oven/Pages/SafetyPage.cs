namespace Oven;

/// <summary>Anyone may read the limits, and a supervisor may change them.</summary>
internal sealed class SafetyPage : Page
{
    public SafetyPage(Settings<Safety> safety)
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

        var drop = new SetPoint("Cooled by at most")
        {
            Unit = "Δ°C",
            Minimum = Safety.MinResumeDrop,
            Maximum = Safety.MaxResumeDrop,
        };
        drop.BindSetting(safety, s => s.ResumeDropCelsius, (s, value) => s with { ResumeDropCelsius = value });

        var heading = new Label("Resume after a power cut") { Role = TextRole.Caption };
        var resuming = new FieldGrid(minutes, drop);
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
}
