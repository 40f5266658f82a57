using Gallery;
using Tft28.Ui.Tests.Core;

namespace Tft28.Ui.Tests.Widgets;

public class EntryLookTests
{
    [Fact]
    public void Set_points_in_their_states() =>
        Looks.MatchInThemes(
            "set-point",
            () =>
                new Row
                {
                    Volts(),
                    new SetPoint("Heat")
                    {
                        Value = -12,
                        Minimum = -40,
                        Unit = "°C",
                        Grow = 1,
                    },
                },
            [
                (ui, row) => ui.Press(row.Children[1]),
                (ui, _) => ui.Turn(1),
                (ui, _) => Edit(ui),
                (ui, _) =>
                {
                    Edit(ui);
                    ui.Turn(1);
                    ui.PressKey();
                    ui.Turn(2);
                },
                (ui, _) =>
                {
                    Edit(ui);
                    ui.Turn(4);
                },
                (ui, _) =>
                {
                    Edit(ui);
                    ui.PressKey(Key.Up);
                    ui.Turn(4);
                    ui.PressKey();
                    ui.Run(() => ui.Screen.Focus = null);
                },
                (ui, row) =>
                {
                    ui.Run(() => row.Direction = FlowDirection.RightToLeft);
                    Edit(ui);
                    ui.Turn(3);
                },
                (ui, row) =>
                    ui.Run(() =>
                    {
                        row.IsEnabled = false;
                        ((SetPoint)row.Children[0]).Value = 12.345678m;
                    }),
            ]
        );

    [Theory]
    [InlineData(Rotation.None, "pad")]
    [InlineData(Rotation.Clockwise90, "pad-landscape")]
    public void The_pad_of_a_set_point(Rotation rotation, string name) =>
        Looks.MatchInThemes(
            name,
            Volts,
            [
                (ui, volts) =>
                {
                    ui.Tap(volts);
                    ui.Type("45");
                    ui.Tap("V");
                },
                (ui, input) =>
                {
                    ui.Run(() =>
                    {
                        input.Caption = "Frequency";
                        input.Unit = "Hz";
                        input.Maximum = 2e6m;
                        input.Step = 1;
                        input.Value = 440;
                    });
                    ui.Tap(input);
                },
            ],
            fillsPage: true,
            rotation
        );

    [Fact]
    public void Toggles_that_are_pending() =>
        Looks.MatchInThemes(
            "pending",
            () =>
                new Column
                {
                    new Switch("Going on") { Command = NoAnswer },
                    new Switch("Going off") { Command = NoAnswer, Value = true },
                    new Row
                    {
                        new ToggleButton("Fan") { Command = NoAnswer, Grow = 1 },
                        new ToggleButton("Heater")
                        {
                            Command = NoAnswer,
                            Value = true,
                            Grow = 1,
                        },
                    },
                },
            [
                (ui, _) =>
                {
                    foreach (var control in ui.FindAll<Control>().ToList())
                    {
                        ui.Tap(control);
                    }
                },
            ]
        );

    [Theory]
    [InlineData(Rotation.None, "pin")]
    [InlineData(Rotation.Clockwise90, "pin-landscape")]
    public void A_PIN_pad_under_a_title_bar(Rotation rotation, string name) =>
        Looks.MatchInThemes(
            name,
            () =>
                new Page
                {
                    Header = new TitleBar("Service"),
                    Content = new PinPad(new() { Tries = 2 }, (_, _) => Task.FromResult(false))
                    {
                        IsShuffled = true,
                        ShuffleSeed = 1,
                    },
                },
            [
                (ui, _) =>
                {
                    ui.Type("123");
                    ui.Press("5");
                },
                (ui, _) =>
                {
                    ui.Type("1");
                    ui.PressKey();
                },
                (ui, _) =>
                {
                    ui.Type("1");
                    ui.PressKey();
                    ui.Type("1");
                    ui.PressKey();
                },
            ],
            rotation: rotation
        );

    [Fact]
    public void The_samples_of_the_reference() => Assert.All(EntryExhibits.All, exhibit => Looks.MatchExhibit(exhibit));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Partial_repaints_equal_a_fresh_render(int seed) =>
        GlassPromise.CheckAmongLayouts(seed, EntryKinds.RandomKinds);

    private static SetPoint Volts() =>
        new("Voltage")
        {
            Value = 5,
            Maximum = 30,
            Step = 0.01m,
            Unit = "V",
            Grow = 1,
            Command = NoAnswer,
        };

    private static Task NoAnswer<T>(T value, CancellationToken token) =>
        new TaskCompletionSource(value).Task.WaitAsync(token);

    private static void Edit(UiHarness ui)
    {
        ui.TurnTo("Voltage");
        ui.PressKey();
    }
}
