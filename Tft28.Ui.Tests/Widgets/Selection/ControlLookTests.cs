using System.Globalization;
using Gallery;
using Tft28.Ui.Tests.Core;

namespace Tft28.Ui.Tests.Widgets;

public class ControlLookTests
{
    public static TheoryData<string> Exhibits => [.. ControlExhibits.All.Select(exhibit => exhibit.Name)];

    [Theory]
    [MemberData(nameof(Exhibits))]
    public void Each_sample_looks_as_the_reference_shows(string name) =>
        Looks.MatchExhibit(ControlExhibits.All.Single(exhibit => exhibit.Name == name));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(12)]
    public void Partial_repaints_equal_a_fresh_render(int seed) =>
        GlassPromise.CheckAmongLayouts(seed, ControlKinds.RandomKinds);

    [Fact]
    public void Buttons() =>
        Looks.MatchInThemes(
            "buttons",
            () =>
                new Column
                {
                    Pair(new Button("Normal"), new Button("Primary") { Kind = ButtonKind.Primary, Icon = Icons.Play }),
                    Pair(
                        new Button("Danger") { Kind = ButtonKind.Danger },
                        new Button("Plain") { Kind = ButtonKind.Plain }
                    ),
                    Pair(
                        new Button("Disabled") { IsEnabled = false },
                        new Button("Busy", () => new TaskCompletionSource().Task)
                    ),
                    Pair(new ToggleButton("On") { Value = true }, new ToggleButton("Off")),
                    Pair(
                        new HoldButton("Hold"),
                        new MomentaryButton("Jog") { Icon = Icons.Forward, IsIconOnly = true }
                    ),
                },
            [
                (ui, _) =>
                {
                    ui.Tap("Busy");
                    ui.Press("Hold");
                    ui.Advance(Ms(600));
                },
                (ui, _) =>
                {
                    ui.Press("Plain");
                    ui.TurnTo("Primary");
                },
            ]
        );

    [Fact]
    public void Toggles() =>
        Looks.MatchInThemes(
            "toggles",
            () =>
                new Column
                {
                    Gap = 0,
                    Children =
                    {
                        new Switch("On") { Value = true },
                        new Switch("Off, with a text so long that it wraps"),
                        new CheckBox("Ticked") { Value = true },
                        new Row
                        {
                            new CheckBox(),
                            new CheckBox { IsEnabled = false },
                            new CheckBox { Value = true, IsEnabled = false },
                        },
                        new Row
                        {
                            new Switch(),
                            new Switch { IsEnabled = false },
                            new Switch { Value = true, IsEnabled = false },
                        },
                    },
                },
            [PressAndFocus("On", "Ticked"), PressAndFocus("Ticked", "On")]
        );

    [Fact]
    public void Groups() =>
        Looks.MatchInThemes(
            "groups",
            () =>
                new Column
                {
                    Gap = 4,
                    Children =
                    {
                        new RadioGroup<string> { Items = ["Chosen", "Other"], Value = "Chosen" },
                        new RadioGroup<string>
                        {
                            Items = ["Disabled"],
                            Value = "Disabled",
                            IsEnabled = false,
                        },
                        new Segments<string> { Items = ["CV", "CC", "CP"], Value = "CC" },
                        new Segments<string>
                        {
                            Items = ["Off", "Continuous", "Once"],
                            Value = "Off",
                            IsEnabled = false,
                        },
                    },
                },
            [PressAndFocus("Other", "CC"), PressAndFocus("CV", "Chosen")]
        );

    [Fact]
    public void Sliders_and_steppers() =>
        Looks.MatchInThemes(
            "ranges",
            () =>
                new Column
                {
                    Gap = 4,
                    Children =
                    {
                        new Slider { Name = "first", Value = 50 },
                        new Slider { Value = 100, IsEnabled = false },
                        new Stepper
                        {
                            Name = "stepper",
                            Step = 0.5,
                            Value = 12,
                        },
                        new Stepper { IsEnabled = false, Value = 100 },
                        new ProgressBar { Value = 2 },
                        new ProgressBar { Value = 60, Fill = Brush.Success },
                    },
                },
            [PressAndFocus("first", "stepper"), (ui, _) => ui.TurnAndPress("first")]
        );

    [Fact]
    public void Knobs() =>
        Looks.MatchInThemes(
            "knobs",
            () =>
                Pair(
                    new Knob
                    {
                        Name = "knob",
                        Value = 65,
                        Format = "0.0 V",
                        Height = 108,
                    },
                    new Knob
                    {
                        Value = 20,
                        IsEnabled = false,
                        Height = 108,
                    }
                ),
            [(ui, _) => ui.Press("knob"), (ui, _) => ui.TurnAndPress("knob")]
        );

    [Fact]
    public void Rollers() =>
        Looks.MatchInThemes(
            "rollers",
            () =>
                new Row
                {
                    new Roller<int>
                    {
                        Name = "roller",
                        Items = [1, 2, 3],
                        Value = 1,
                        Wraps = true,
                        Grow = 1,
                    },
                    new Roller<string> { Items = ["None"], Grow = 1 },
                    new Roller<int>
                    {
                        Items = [1, 2, 3],
                        Value = 2,
                        IsEnabled = false,
                        Grow = 1,
                    },
                },
            [
                (ui, _) =>
                {
                    ui.Press("roller");
                    ui.Press(ui.Find("roller").ScreenBounds.Center + new Point(0, 14));
                },
                (ui, _) => ui.TurnAndPress("roller"),
            ]
        );

    [Fact]
    public void Pickers_fit_the_narrow_side() =>
        Looks.MatchInThemes(
            "pickers",
            () =>
                new Column
                {
                    new DatePicker { Value = new(2028, 5, 31) },
                    new TimePicker { Value = new(22, 48, 8), ShowsSeconds = true },
                },
            [
                (ui, _) =>
                {
                    ui.Screen.Culture = new CultureInfo("") { DateTimeFormat = { ShortTimePattern = "h:mm tt" } };
                    ui.TurnTo("Day");
                    Assert.All(ui.FindAll<Roller<int>>(), roller => Assert.InRange(roller.Bounds.Width, 40, 240));
                },
            ]
        );

    [Fact]
    public void Repeat_buttons_and_durations() =>
        Looks.MatchInThemes(
            "repeats",
            () =>
                new Column
                {
                    Pair(
                        new RepeatButton("Feed") { Icon = Icons.ArrowUp },
                        new RepeatButton("Disabled") { IsEnabled = false }
                    ),
                    new DurationPicker { Value = new(1, 30, 5) },
                },
            [PressAndFocus("Feed", "Hours"), (ui, _) => ui.TurnAndPress("Minutes")]
        );

    [Fact]
    public void Right_to_left_in_landscape()
    {
        var column = new Column
        {
            Pair(new Button("Back") { Icon = Icons.Back }, new Stepper { Value = 3 }),
            Pair(new Switch("Switch") { Value = true }, new CheckBox("Box") { Value = true }),
            new Segments<int> { Items = [1, 2, 3], Value = 1 },
            Pair(new Slider { Value = 30 }, new ProgressBar { Value = 30 }),
        };
        column.Direction = FlowDirection.RightToLeft;
        using var ui = UiHarness.Show(new Page { Content = column }, new() { Rotation = Rotation.Clockwise90 });

        ui.MatchSnapshot("right-to-left");
    }

    private static Row Pair(Widget first, Widget second)
    {
        first.Grow = 1;
        second.Grow = 1;
        return new Row { first, second };
    }

    private static Action<UiHarness, Column> PressAndFocus(string pressed, string focused) =>
        (ui, _) =>
        {
            ui.Press(pressed);
            ui.TurnTo(focused);
        };
}
