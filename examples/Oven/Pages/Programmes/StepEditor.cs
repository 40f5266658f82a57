namespace Oven;

/// <summary>One step of a draft. Each confirmed number goes into the draft at once.</summary>
internal sealed class StepEditor : Page
{
    private ProgrammeStep _step;

    public StepEditor(ProgrammeStep step, bool canRemove)
    {
        _step = step;
        var celsius = new SetPoint("Temperature")
        {
            Unit = "°C",
            Minimum = ProgrammeStep.MinCelsius,
            Maximum = ProgrammeStep.MaxCelsius,
            Value = step.Celsius,
        };
        celsius.ValueChanged += (_, value) => Change(_step with { Celsius = value });

        var rate = new SetPoint("Ramp")
        {
            Unit = "°C/min",
            Minimum = ProgrammeStep.MinRate,
            Maximum = ProgrammeStep.MaxRate,
            Step = 0.1m,
            Value = step.DegreesPerMinute,
        };
        rate.ValueChanged += (_, value) => Change(_step with { DegreesPerMinute = value });

        var hold = new SetPoint("Hold time")
        {
            Unit = "min",
            Maximum = ProgrammeStep.MaxHoldMinutes,
            Value = step.HoldMinutes,
        };
        hold.ValueChanged += (_, value) => Change(_step with { HoldMinutes = (int)value });

        var remove = BarButton.Create("Remove", Icons.Delete, Remove);
        remove.IsEnabled = canRemove;
        Header = new TitleBar("Step") { Actions = { remove } };
        Content = new ScrollView { Content = new FieldGrid(celsius, rate, hold) };
    }

    public event EventHandler<ProgrammeStep>? Changed;

    public event EventHandler? Removed;

    private void Change(ProgrammeStep step)
    {
        _step = step;
        Changed?.Invoke(this, step);
    }

    private void Remove()
    {
        Removed?.Invoke(this, EventArgs.Empty);
        Close();
    }
}
