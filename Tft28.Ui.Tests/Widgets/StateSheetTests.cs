namespace Tft28.Ui.Tests.Widgets;

/// <summary>The docs' picture of every control in every state and theme.</summary>
public class StateSheetTests
{
    private const int CellWidth = 120;
    private const int Edge = 4;

    private enum State
    {
        Off,
        On,
        Pending,
        Focused,
        Disabled,
        Abnormal,
    }

    private static (int Height, Func<State, Widget> Create)[] Rows =>
        [
            (28, state => new Label(state.ToString()) { Role = TextRole.Caption, TextAlignment = Align.Center }),
            (52, CreateToggleButton),
            (52, state => Unless(state, CreateIconToggle(state), State.Abnormal)),
            (52, CreateButton),
            (44, CreateSwitch),
            (44, CreateMarks),
            (52, state => Unless(state, Segments(state), State.Pending, State.Abnormal)),
            (44, state =>
                Unless(state, new Slider { Value = state == State.Off ? 0 : 60 }, State.Pending, State.Abnormal)
            ),
            (52, state => Unless(state, Dropdown(), State.On, State.Pending, State.Abnormal)),
            (52, state =>
                Unless(state, new Stepper { Value = 7, Maximum = 9 }, State.On, State.Pending, State.Abnormal)
            ),
            (72, CreateEntry),
        ];

    [Fact]
    public void Every_control_shows_its_states_alike_and_no_grey_area_has_a_cast()
    {
        Snapshot[] sheets = [Sheet(Theme.Dark), Sheet(Theme.Light), Sheet(Theme.Grey), Sheet(Theme.HighContrast)];

        Assert.All(sheets, sheet => Assert.Empty(CastGreysOf(sheet)));
        Looks.Match("states", [sheets[..2], sheets[2..]]);
    }

    [Fact]
    public void Pages_scale_as_a_whole_on_a_larger_panel()
    {
        var menu = new Menu
        {
            "Chamber",
            new SettingRow("Fan", new Switch { Value = true }) { Icon = Icons.Fan },
            new MenuItem("Network") { Icon = Icons.Wifi, Detail = "Lab" },
            new Slider
            {
                Unit = "°C",
                Step = 1,
                Value = 60,
            },
            new ToggleButton("Pump") { Value = true },
            new SetPoint("Limit") { Unit = "V", Value = 5 },
            new TextField("Host"),
        };
        var page = new Page { Header = new TitleBar("Settings"), Content = menu };
        using var ui = UiHarness.Show(page, new() { Module = PanelModels.St7796, Theme = Theme.Dark.Scaled(4.0 / 3) });
        ui.Audit();
        var pictures = new List<Snapshot> { ui.Capture() };

        foreach (var name in new[] { "Limit", "Host" })
        {
            ui.Tap(name);
            ui.Audit();
            pictures.Add(ui.Capture());
            ui.Tap("Cancel");
        }

        ui.Run(() =>
            ui.Screen.Navigator.Push(new MessageDialog("Erase?", "All runs go.", "Erase") { IsDangerous = true })
        );
        pictures.Add(ui.Capture());
        Looks.Match(
            "scaled",
            [
                [.. pictures],
            ]
        );
    }

    /// <summary>The colours that fill a square of 5 pixels, and are nearly grey but not quite.</summary>
    private static HashSet<Color> CastGreysOf(Snapshot sheet)
    {
        HashSet<Color> found = [];
        for (var y = 0; y + 4 < sheet.Size.Height; y += 2)
        {
            for (var x = 0; x + 4 < sheet.Size.Width; x += 2)
            {
                var color = sheet[new(x, y)];
                var cast =
                    Math.Max(color.R, Math.Max(color.G, color.B)) - Math.Min(color.R, Math.Min(color.G, color.B));
                if (cast is > 2 and < 12 && IsArea(x, y, color))
                {
                    found.Add(color);
                }
            }
        }

        return found;

        bool IsArea(int left, int top, Color color) =>
            Enumerable.Range(0, 25).All(index => sheet[new(left + (index % 5), top + (index / 5))] == color);
    }

    /// <summary>Only one widget can have the focus, so each cell is a picture of its own.</summary>
    private static Snapshot Sheet(Theme theme)
    {
        var states = Enum.GetValues<State>();
        var size = new Size(states.Length * CellWidth, Rows.Sum(row => row.Height));
        var pixels = new uint[size.Width * size.Height];
        var cell = new Stack
        {
            Position = new(0, 0),
            Width = CellWidth,
            Padding = new Insets(Edge, 0),
        };
        using var ui = UiHarness.Show(
            new Page
            {
                Padding = 0,
                Content = new Stack { cell },
            },
            new() { Theme = theme }
        );
        var top = 0;
        foreach (var (height, create) in Rows)
        {
            foreach (var state in states)
            {
                var picture = Pose(ui, cell, height, create(state), state);
                for (var y = 0; y < height; y++)
                {
                    var target = pixels.AsSpan(((top + y) * size.Width) + ((int)state * CellWidth));
                    picture.Pixels.Slice(y * picture.Size.Width, CellWidth).CopyTo(target);
                }
            }

            top += height;
        }

        return new(size, pixels);
    }

    private static Snapshot Pose(UiHarness ui, Stack cell, int height, Widget widget, State state)
    {
        ui.Run(() =>
        {
            widget.IsEnabled = state != State.Disabled || widget is Label;
            widget.VerticalAlignment = Align.Center;
            cell.Height = height;
            cell.Children.Clear();
            cell.Add(widget);
        });
        if (state == State.Focused && widget is not Label)
        {
            ui.TurnTo(widget.FocusStops()[0]);
        }
        else if (state == State.Pending && widget is Control)
        {
            ui.Tap(widget);
            if (widget is SetPoint)
            {
                ui.Type("12");
                ui.PressKey();
            }

            ui.Advance(Ms(300));
        }

        if (state != State.Focused)
        {
            // A touch on the bare page puts the focus ring away.
            ui.Tap(new Point(200, 300));
        }

        return ui.Capture();
    }

    private static Task Never() => new TaskCompletionSource().Task;

    private static Widget Unless(State state, Widget widget, params State[] lacking) =>
        lacking.Contains(state) ? new Label() : widget;

    private static Widget CreateToggleButton(State state) =>
        state == State.Abnormal
            ? new Docs.Valve("Fault") { States = ControlStates.Danger }
            : new ToggleButton("Pump") { Value = state == State.On, Command = (_, _) => Never() };

    private static ToggleButton CreateIconToggle(State state) =>
        new("Out")
        {
            Icon = Icons.Power,
            Value = state == State.On,
            Command = (_, _) => Never(),
        };

    private static Widget CreateButton(State state) =>
        state == State.Abnormal
            ? new Docs.Valve("Worn") { States = ControlStates.Warning }
            : new Button("Start", Never) { Icon = Icons.Play, Kind = state == State.On ? ButtonKind.Primary : default };

    private static Widget CreateSwitch(State state) =>
        Unless(state, new Switch("Fan") { Value = state == State.On, Command = (_, _) => Never() }, State.Abnormal);

    private static Widget CreateMarks(State state)
    {
        var radio = new RadioGroup<string> { Items = [""], Value = state == State.On ? "" : null };
        return Unless(
            state,
            new Row
            {
                new CheckBox { Value = state == State.On },
                radio,
            },
            State.Pending,
            State.Abnormal
        );
    }

    private static Segments<string> Segments(State state) =>
        new() { Items = ["CV", "CC"], Value = state == State.Off ? null : "CC" };

    private static Dropdown<string> Dropdown() => new() { Items = ["Auto"], Value = "Auto" };

    private static Widget CreateEntry(State state) =>
        state switch
        {
            State.On => new Label(),
            State.Abnormal => new TextField { Value = "10.0.0", Error = "Too short" },
            _ => new SetPoint("Limit")
            {
                Unit = "V",
                Value = 5,
                Command = (_, _) => Never(),
            },
        };
}
