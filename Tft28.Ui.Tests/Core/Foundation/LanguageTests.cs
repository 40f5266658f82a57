using System.Globalization;

namespace Tft28.Ui.Tests.Core;

public class LanguageTests
{
    private static HarnessOptions Options =>
        new()
        {
            Localizer = new Phrases(
                ("Start", "Starten"),
                ("Cancel", "Abbrechen"),
                ("{0:F1} l left", "Noch {0:F1} l"),
                ("Done", "Fertig")
            ),
        };

    [Fact]
    public void Texts_bindings_and_the_widgets_own_strings_switch_at_run_time_and_other_text_stays_as_it_is()
    {
        var tank = new Meter { Volts = 2.5 };
        using var ui = UiHarness.Show(
            new Page
            {
                Content = new Column
                {
                    new Button("Start").Localize(),
                    new Label().Bind(tank, (label, t) => label.Text = label.Translate("{0:F1} l left", t.Volts)),
                    new Label("Done").Verbatim(),
                },
            },
            Options
        );
        ui.Run(() => ui.Screen.Navigator.Push(new MessageDialog("{0}", confirm: "Yes")));

        ui.Run(() => ui.Screen.Culture = Phrases.German);
        Assert.Equal(["Starten", "Noch 2,5 l", "Done", "{0}", "Abbrechen", "Yes"], Texts(ui));

        ui.Run(() => ui.Screen.Language = CultureInfo.InvariantCulture);
        Assert.Equal(["Start", "2,5 l left", "Done", "{0}", "Cancel", "Yes"], Texts(ui));
        ui.VerifyGlass();
    }

    [Fact]
    public void Handlers_format_in_the_screens_culture_and_the_callers_thread_keeps_its_own()
    {
        var own = CultureInfo.CurrentCulture;
        var seen = "";
        using var ui = UiHarness.Show(new Button("Go", () => seen = $"{1.5}"), new() { Culture = Phrases.German });

        ui.Tap("Go");

        Assert.Equal("1,5", seen);
        Assert.Same(own, CultureInfo.CurrentCulture);
    }

    [Fact]
    public void Work_that_began_in_one_language_translates_into_the_present_one()
    {
        var gate = new TaskCompletionSource();
        var label = new Label();
        var button = new Button("Go", async () =>
        {
            await gate.Task;
            label.Text = label.Translate("Done");
        });
        using var ui = UiHarness.Show(new Column { button, label }, Options);
        ui.Tap(button);

        ui.Screen.Language = Phrases.German;
        ui.Run(gate.SetResult);

        Assert.Equal("Fertig", label.Text);
    }

    [Fact]
    public void A_translation_with_a_wrong_placeholder_is_named()
    {
        var label = new Label();
        using var ui = UiHarness.Show(
            label,
            new() { Culture = Phrases.German, Localizer = new Phrases(("Door {0}", "Tür {1}")) }
        );

        Assert.StartsWith(
            "The text 'Door {0}', or its translation for 'de-DE'",
            Assert.Throws<FormatException>(() => label.Translate("Door {0}", 7)).Message
        );
    }

    [Fact]
    public void The_language_and_not_the_culture_of_numbers_mirrors_the_layout()
    {
        var first = new Box();
        using var ui = UiHarness.Show(new Row { first }, new() { Culture = new("he-IL") });
        Assert.Equal(220, first.Bounds.X);

        ui.Run(() => ui.Screen.Language = Phrases.German);

        Assert.Equal(0, first.Bounds.X);
    }

    private static IEnumerable<string> Texts(UiHarness ui) =>
        ui
            .Screen.Descendants()
            .Where(widget => widget is Label or Button && widget.IsShown && widget.Parent is not Button)
            .Select(widget => widget.Describe().Text);
}
