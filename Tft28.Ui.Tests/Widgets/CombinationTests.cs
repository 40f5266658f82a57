using System.Collections.ObjectModel;
using System.Globalization;

namespace Tft28.Ui.Tests.Widgets;

/// <summary>Widgets inside one another.</summary>
public class CombinationTests
{
    private readonly Journal _journal = [];

    [Fact]
    public void The_knob_leaves_a_list_that_fills_its_page_for_a_control_in_an_overlay()
    {
        using var ui = UiHarness.Show(new Page { Content = new ListView<int> { Items = [1, 2, 3] } });
        ui.TurnTo("1");
        ui.Run(() => ui.Screen.Overlays.Add(new Button("Silence") { VerticalAlignment = Align.End }));

        ui.Turn(3);

        Assert.Same(ui.Find("Silence"), ui.Screen.Focus);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_choice_that_was_begun_in_a_row_never_goes_to_the_item_that_takes_the_row_over(bool isTyped)
    {
        ObservableCollection<string> channels = ["A"];
        var list = new ListView<string> { Items = channels, RowHeight = 64 }.WithRows(Editor, (editor, channel) =>
            editor.Name = channel
        );
        using var ui = UiHarness.Show(new Page { Content = list });
        ui.Tap("A");
        Assert.Equal(2, ui.Screen.Navigator.Pages.Count);

        ui.Run(() => channels.Insert(0, "B"));
        foreach (var step in isTyped ? ["q", "Done"] : new[] { "On" })
        {
            if (ui.FindAll<Widget>(step) is [var target, ..])
            {
                ui.Tap(target);
            }
        }

        Assert.DoesNotContain("B", _journal);
        ui.VerifyGlass();

        Widget Editor()
        {
            IValueInput<string> editor = isTyped ? new TextField() : new Dropdown<string> { Items = ["On", "Off"] };
            editor.ValueChanged += (_, _) => _journal.Add(((Widget)editor).Name);
            return (Widget)editor;
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_dialog_is_still_there_after_its_text_field_and_its_dropdown_have_been_used(bool isByKnob)
    {
        var name = new TextField { Name = "name" };
        var band = new Dropdown<string> { Name = "band", Items = ["2.4 GHz", "5 GHz"] };
        var form = new Page
        {
            Kind = PageKind.Dialog,
            Content = new Column { name, band },
        };
        using var ui = UiHarness.Show(new Page());
        ui.Run(() => ui.Screen.Navigator.Push(form));

        foreach (var step in new[] { "name", "q", "Done", "band", "5 GHz" })
        {
            if (isByKnob)
            {
                ui.TurnTo(step);
                ui.PressKey();
            }
            else
            {
                ui.Tap(step);
            }

            ui.VerifyGlass();
        }

        Assert.Equal(
            ("q", "5 GHz", form, isByKnob),
            (name.Value, band.Value, ui.Screen.Navigator.Current, band.IsFocused)
        );
    }

    [Fact]
    public void Keys_go_on_working_when_a_container_stops_giving_the_focused_widget_room()
    {
        var deck = new OneOf { new Button("First"), new Button("Second") };
        using var ui = UiHarness.Show(new Page { Content = deck });
        ui.TurnTo("First");

        ui.Run(() => deck.Selected = 1);
        ui.PressKey(Key.Right);

        Assert.Same(ui.Find("Second"), ui.Screen.Focus);
    }

    [Theory]
    [InlineData("rotation")]
    [InlineData("theme")]
    [InlineData("language")]
    public void The_focus_stays_in_sight_through_a_change_of(string what)
    {
        var words = new Label().Localize(label =>
            label.Text = label.Screen.Culture.Name == "de-DE" ? "1\n2\n3\n4\n5\n6" : "1"
        );
        var menu = new Menu { words };
        for (var i = 0; i < 12; i++)
        {
            menu.Add(new MenuItem($"Item {i}"));
        }

        using var ui = UiHarness.Show(new Page { Content = menu });
        ui.TurnTo("Item 7");

        ui.Run(
            what switch
            {
                "rotation" => () => ui.Screen.Rotation = Rotation.Clockwise90,
                "theme" => () => ui.Screen.Theme = ui.Theme with { TouchTarget = 60 },
                _ => () => ui.Screen.Culture = CultureInfo.GetCultureInfo("de-DE"),
            }
        );

        Assert.InRange(ui.Screen.Focus.ScreenBounds.Bottom, 40, menu.ScreenBounds.Bottom);
    }

    [Theory]
    [InlineData(int.MaxValue)]
    [InlineData(int.MinValue)]
    public void Absurd_places_and_margins_do_no_harm(int far)
    {
        var placed = new Button("Placed") { Position = new(far, far), Margin = 4 };
        var spaced = new Button("Spaced") { Margin = far };

        using var ui = UiHarness.Show(
            new Stack
            {
                new Column { spaced, new Button("Next") },
                placed,
            }
        );

        ui.Turn(3);
        ui.VerifyGlass();
    }

    [Fact]
    public void A_generic_widget_is_named_plainly_in_messages() =>
        Assert.Equal(
            "Page > ListView #log",
            ((Widget)new Page { Content = new ListView<int> { Name = "log" } }.Content).Path
        );

    private sealed class OneOf : Panel
    {
        public int Selected
        {
            get;
            set => Set(ref field, value, Affects.LayoutOnly);
        }

        protected override void Arrange() => ArrangeChild(Children[Selected], LocalBounds);
    }
}
