namespace Gallery;

/// <summary>Buttons, and the widgets that choose a value.</summary>
internal static class ControlExhibits
{
    private enum Waveform
    {
        Sine,
        Square,
        Ramp,
    }

    public static Exhibit[] All =>
        [
            new("Button", Buttons),
            new("ToggleButton", ToggleButtons),
            new("RepeatButton", Repeating),
            new("MomentaryButton", Momentary),
            new("HoldButton", Holding),
            new("Switch", Switches),
            new("CheckBox", CheckBoxes),
            new("RadioGroup", Radios),
            new("Segments", Segmented),
            new("Slider", Sliding),
            new("Knob", Dial),
            new("Stepper", Stepping),
            new("ProgressBar", Progress),
            new("Roller", Rolling),
            new("DatePicker", Date),
            new("TimePicker", Time),
            new("DurationPicker", Duration),
        ];

    private static Column Buttons()
    {
        var status = new Label("Not saved");
        async Task SaveAsync()
        {
            await Task.Delay(TimeSpan.FromSeconds(2), status.Screen!.Clock.Time);
            status.Text = "Saved";
        }

        return new Column
        {
            status,
            new Row
            {
                new Button("Save", SaveAsync)
                {
                    Icon = Icons.Save,
                    Kind = ButtonKind.Primary,
                    Grow = 1,
                },
                new Button("Undo", () => status.Text = "Undone") { Icon = Icons.Undo, IsIconOnly = true },
                new Button("Help", () => status.Text = "Tap Save") { Kind = ButtonKind.Plain },
            },
        };
    }

    private static Row ToggleButtons() =>
        new()
        {
            new ToggleButton("Output")
            {
                Icon = Icons.Power,
                Value = true,
                Grow = 1,
            },
            new ToggleButton("Hold") { Grow = 1 },
        };

    private static Row Repeating()
    {
        var fed = new Label
        {
            Number = 0,
            Format = "0 mm",
            Grow = 1,
        };
        return new Row
        {
            fed,
            new RepeatButton("Feed", () => fed.Number++) { Icon = Icons.ArrowUp },
        };
    }

    private static Row Momentary()
    {
        var motor = new Label("Stopped") { Grow = 1 };
        return new Row
        {
            motor,
            new MomentaryButton("Jog", isHeld => motor.Text = isHeld ? "Running" : "Stopped") { Icon = Icons.Forward },
        };
    }

    private static Column Holding()
    {
        var log = new Label("312 records");
        return new Column
        {
            log,
            new HoldButton("Hold to erase", () => log.Text = "No records") { Kind = ButtonKind.Danger },
        };
    }

    private static Column Switches()
    {
        var sound = new Switch("Sound") { Value = true };
        var clicks = new Switch("Key clicks");
        sound.ValueChanged += (_, isOn) => clicks.IsEnabled = isOn;
        return new Column { sound, clicks };
    }

    private static Column CheckBoxes() =>
        new()
        {
            new CheckBox("Print a receipt") { Value = true },
            new CheckBox("Send it by mail"),
        };

    private static RadioGroup<int> Radios() =>
        new()
        {
            Items = [9600, 57_600, 115_200],
            Value = 115_200,
            Display = baud => $"{baud:N0} baud",
        };

    private static Segments<Waveform> Segmented() =>
        new() { Items = Enum.GetValues<Waveform>(), Value = Waveform.Square };

    private static Column Sliding()
    {
        var level = new Label { Number = 60, Format = "0' %'" };
        var slider = new Slider { Value = 60, Step = 5 };
        slider.ValueChanged += (_, value) => level.Number = value;
        return new Column { level, slider };
    }

    private static Knob Dial() =>
        new()
        {
            Minimum = 5,
            Maximum = 30,
            Step = 0.5,
            Value = 21.5,
            Unit = "°C",
        };

    private static Stepper Stepping() =>
        new()
        {
            Maximum = 30,
            Step = 0.1,
            Value = 3.3,
            Unit = "V",
        };

    private static Column Progress() =>
        new()
        {
            new Label("Updating"),
            new ProgressBar { Maximum = 512, Value = 320 },
        };

    private static Roller<string> Rolling() => new() { Items = ["PLA", "PETG", "ABS", "Nylon", "TPU"], Value = "PETG" };

    private static DatePicker Date() => new() { Minimum = new(2020, 1, 1), Value = new(2031, 3, 14) };

    private static TimePicker Time() => new() { Value = new(6, 45), MinuteStep = 5 };

    private static DurationPicker Duration() => new() { Value = new(1, 30, 0), Maximum = TimeSpan.FromHours(12) };
}
