using Gallery;
using Tft28.Ui.Tests.Core;

namespace Tft28.Ui.Tests.Widgets;

public class TextInputLookTests
{
    [Fact]
    public void A_field_in_its_states() =>
        Looks.MatchInThemes(
            "field",
            () => new TextField("Host") { Placeholder = "Name or address", Validate = NoSpaces },
            [
                null,
                (ui, field) => ui.Run(() => field.Value = "A name that is much too long for the field"),
                (ui, field) => ui.Press(field),
                (ui, field) =>
                {
                    ui.TurnTo(field);
                    ui.Type("bench-supply-in-the-second-workshop");
                },
                (ui, field) =>
                    ui.Run(() =>
                    {
                        field.Value = "secret";
                        field.IsPassword = true;
                        field.CanReveal = true;
                    }),
                (ui, field) =>
                    ui.Run(() =>
                    {
                        field.Value = "a b";
                        field.Commit();
                    }),
                (ui, field) =>
                    ui.Run(() =>
                    {
                        field.Value = "a b";
                        field.Direction = FlowDirection.RightToLeft;
                        field.Commit();
                    }),
                (ui, field) =>
                    ui.Run(() =>
                    {
                        field.Value = "bench";
                        field.IsEnabled = false;
                    }),
            ]
        );

    [Theory]
    [InlineData(Rotation.None, "editor")]
    [InlineData(Rotation.Clockwise90, "editor-landscape")]
    public void The_page_that_a_field_brings_up(Rotation rotation, string name) =>
        Looks.MatchInThemes(
            name,
            () => new TextField("Host") { Value = "bench", Validate = NoSpaces },
            [
                (ui, field) =>
                {
                    ui.Tap(field);
                    ui.Press("g");
                },
                (ui, field) =>
                {
                    ui.Tap(field);
                    ui.Tap("Space");
                    ui.Tap("Done");
                    ui.Tap("Shift");
                    ui.Turn(3);
                },
            ],
            fillsPage: true,
            rotation
        );

    [Fact]
    public void A_password_with_its_eye() =>
        Looks.MatchInThemes(
            "eye",
            () =>
                new TextField("Password")
                {
                    Value = "correct horse",
                    IsPassword = true,
                    CanReveal = true,
                },
            [null, (ui, _) => ui.Tap("Show password"), (ui, _) => ui.TurnTo("Show password")]
        );

    [Theory]
    [InlineData(Rotation.None, "lines")]
    [InlineData(Rotation.Clockwise90, "lines-landscape")]
    public void The_page_for_several_lines(Rotation rotation, string name) =>
        Looks.MatchInThemes(
            name,
            () =>
                new TextField("Notes", lines: 2)
                {
                    Value = "Filter changed.\nThe left door sticks when the oven is hot.",
                },
            [(ui, field) => ui.Tap(field)],
            fillsPage: true,
            rotation
        );

    [Fact]
    public void A_keyboard_locked_and_disabled() =>
        Looks.MatchInThemes(
            "keyboard-states",
            () => new Keyboard(),
            [
                (ui, _) =>
                {
                    ui.Tap("Shift");
                    ui.Tap("Shift");
                },
                (ui, keyboard) => ui.Run(() => keyboard.IsEnabled = false),
            ]
        );

    [Fact]
    public void Every_page_of_the_built_in_layouts()
    {
        (KeyboardLayout Layout, string Keys)[] pages =
        [
            (KeyboardLayout.Qwerty, "123"),
            (KeyboardLayout.Qwerty, "123 #+="),
            (KeyboardLayout.Qwerty, "àé"),
            (KeyboardLayout.Qwerty, "àé čł"),
            (KeyboardLayout.Qwertz, ""),
            (KeyboardLayout.Azerty, ""),
            (KeyboardLayout.Cyrillic, ""),
            (KeyboardLayout.Cyrillic, "ёї"),
            (KeyboardLayout.Greek, ""),
            (KeyboardLayout.Greek, "άέ"),
            (KeyboardLayout.Greek, "123"),
            (KeyboardLayout.Spanish, ""),
            (KeyboardLayout.Polish, "ąę"),
            (KeyboardLayout.Turkish, ""),
            (KeyboardLayout.Turkish, "Shift"),
            (KeyboardLayout.Ukrainian, ""),
            (KeyboardLayout.Ukrainian, "ёы"),
            (KeyboardLayout.Ukrainian, "abc"),
            (KeyboardLayout.Digits, ""),
            (KeyboardLayout.Number, ""),
            (KeyboardLayout.Alphabetic, ""),
            (KeyboardLayout.Alphabetic, "àé"),
            (KeyboardLayout.Alphabetic, "123"),
            (KeyboardLayout.Alphabetic, "123 #+="),
        ];
        Looks.Match(
            "layouts",
            [
                .. pages
                    .Select(page =>
                    {
                        using var ui = UiHarness.Show(
                            new Page
                            {
                                Padding = 0,
                                Content = new Column { new Keyboard { Layout = page.Layout } },
                            }
                        );
                        foreach (var key in page.Keys.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                        {
                            ui.Tap(key);
                        }

                        return new Snapshot(new(240, 208), ui.Capture().Pixels[..(240 * 208)].ToArray());
                    })
                    .Chunk(4),
            ]
        );
    }

    [Fact]
    public void A_number_pad_in_its_states() =>
        Looks.MatchInThemes(
            "pad",
            () => new NumberPad { Value = -12.5m },
            [
                (ui, _) => ui.TurnTo("5"),
                (ui, _) =>
                {
                    ui.Tap("3");
                    ui.Tap(".");
                    ui.Press("8");
                },
                (ui, pad) => ui.Run(() => pad.IsEnabled = false),
            ]
        );

    [Fact]
    public void A_number_pad_in_landscape() =>
        Looks.MatchInThemes(
            "pad-landscape",
            () => new NumberPad { Value = 230 },
            [null, (ui, pad) => ui.Run(() => pad.Height = 176)],
            fillsPage: true,
            Rotation.Clockwise90
        );

    [Fact]
    public void The_exhibits() => Assert.All(TextInputExhibits.All, exhibit => Looks.MatchExhibit(
                exhibit.Name is "Prompt" or "Search" ? exhibit with { FillsPage = true } : exhibit,
                exhibit.Name switch
                {
                    "Keyboard layout" => (ui, _) => ui.Tap(ui.Find<TextField>()),
                    "Prompt" or "Search" => (ui, row) => ui.Tap(row),
                    _ => null,
                }
            ));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void Partial_repaints_equal_a_fresh_render(int seed) =>
        GlassPromise.CheckAmongLayouts(seed, TextInputKinds.RandomKinds);

    private static string NoSpaces(string text) => text.Contains(' ') ? "A host name cannot have spaces" : null;
}
