using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;
using static Tft28.Ui.Tests.Storing.AuditRig;

namespace Tft28.Ui.Tests.Storing;

public sealed class AuditedControlTests
{
    [Fact]
    public void A_set_point_is_recorded_once_under_its_untranslated_caption_in_the_invariant_culture()
    {
        var options = new HarnessOptions { Culture = Phrases.German, Localizer = new Phrases(("Target", "Sollwert")) };
        using var ui = Start(() => Target().Localize(point => point.Caption = point.Translate("Target")), options);
        ui.LogIn(AccessLevel.Operator, "Anna");
        Assert.Equal("Sollwert", ui.Find<SetPoint>().Caption);

        ui.EnterInto("25,5");
        ui.EnterInto("25,5");

        Assert.Equal(["Anna · Target · 20 > 25.5 °C"], ui.AuditLines());
        Assert.Equal((AuditKind.Control, AuditFormat.Number), (ui.AuditEntries()[0].Kind, ui.AuditEntries()[0].Format));
    }

    [Fact]
    public void An_input_is_named_by_its_text_or_its_row_or_its_name()
    {
        using var ui = Start(() =>
            new Column
            {
                new ToggleButton("Heater") { Name = "a", Command = Succeed },
                new SettingRow("Fan", new Switch { Name = "b", Command = Succeed }),
                new Switch { Name = "Lamp", Command = Succeed },
            }
        );

        ui.Tap("a");
        ui.Tap("b");
        ui.Tap("Lamp");

        Assert.Equal(["Heater · false > true", "Fan · false > true", "Lamp · false > true"], ui.AuditLines());
    }

    [Fact]
    public void Plain_inputs_and_changes_by_code_are_not_recorded_but_an_input_can_opt_in_or_out()
    {
        using var ui = Start(() =>
            new Column
            {
                new Switch("Grid"),
                new Switch("In") { IsAudited = true },
                new Switch("Out") { IsAudited = false, Command = Succeed },
                Target(),
            }
        );

        ui.Tap("Grid");
        ui.Tap("In");
        ui.Tap("Out");
        var target = ui.Find<SetPoint>();
        ui.Run(() => target.Value = 50);

        Assert.True(ui.Find<Switch>("Out").Value);
        Assert.Equal(["In · false > true"], ui.AuditLines());
    }

    [Fact]
    public void A_refused_command_is_no_change()
    {
        using var ui = Start(() =>
            new Switch("Heater") { Command = (_, _) => throw new CommandRefusedException("No") }
        );

        ui.Tap("Heater");

        ui.Find<Toast>();
        Assert.Empty(ui.AuditLines());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_command_that_timed_out_is_recorded_if_it_succeeds_and_for_whoever_sent_it(bool isOvertaken)
    {
        List<TaskCompletionSource> answers = [];
        using var ui = Start(() => Target(command: (_, _) => Await()));
        ui.LogIn(AccessLevel.Operator, "Anna");
        ui.EnterInto("25");
        ui.LogIn(AccessLevel.Operator, "Ben");
        ui.Advance(TimeSpan.FromSeconds(11));
        Assert.Empty(ui.AuditLines());
        if (isOvertaken)
        {
            ui.EnterInto("30");
        }

        ui.Run(answers[0].SetResult);

        Assert.Equal(["Anna · Target · 20 > 25 °C"], ui.AuditLines());

        Task Await()
        {
            answers.Add(new());
            return answers[^1].Task;
        }
    }

    [Fact]
    public void A_command_that_ends_after_its_page_has_closed_is_recorded()
    {
        var answer = new TaskCompletionSource();
        using var ui = Start(() => new Switch("Heater") { Command = (_, _) => answer.Task });
        ui.Tap("Heater");
        ui.Run(() => ui.Screen.Content = new Label("Elsewhere"));
        ui.LogIn(AccessLevel.Operator, "Ben");

        ui.Run(answer.SetResult);

        Assert.Equal(["Heater · false > true"], ui.AuditLines());
    }

    [Fact]
    public void What_a_bound_source_makes_of_a_value_is_what_is_recorded()
    {
        var oven = new Oven();
        using var ui = Start(() =>
            Target().BindValue(oven, o => o.Target, (o, value) => o.Target = Math.Min(value, 80))
        );

        ui.EnterInto("90");
        ui.EnterInto("95");

        Assert.Equal(["Target · 20 > 80 °C"], ui.AuditLines());
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(60, 0)]
    public void A_source_may_take_a_value_up_a_little_later(int seconds, int entries)
    {
        var oven = new Oven();
        using var ui = Start(() => Target().BindValue(oven, o => o.Target, (_, _) => { }));
        ui.EnterInto("25");
        ui.Advance(TimeSpan.FromSeconds(seconds));

        ui.Run(() => oven.Target = 25);

        Assert.Equal(entries, ui.AuditLines().Length);
    }

    [Fact]
    public void A_set_point_within_a_secret_leaves_no_value()
    {
        using var ui = Start(() => new SecretGroup { Target() });

        ui.EnterInto("47");

        Assert.Equal(["Target · >  °C"], ui.AuditLines());
        Assert.Equal(AuditFormat.Secret, ui.AuditEntries()[0].Format);
    }

    [Fact]
    public void What_a_kiosk_s_visitor_enters_is_not_recorded_but_what_staff_enter_is()
    {
        using var ui = UiHarness.Host(services =>
        {
            services.AddTft28Ui().UseHomePage(_ => Attract()).UseVisits<CountdownDialog>(new());
            services.AddTft28Storage("kiosk");
        });
        ui.Tap("Begin");
        Assert.NotNull(ui.Screen.Visit);

        ui.EnterInto("25");
        ui.LogIn(AccessLevel.Operator, "Anna");
        ui.EnterInto("30");

        Assert.Equal(["Anna · Target · 25 > 30 °C"], ui.AuditLines());

        static Page Attract()
        {
            var page = new Page();
            page.Content = new Button("Begin", () => page.Screen.Navigator.Push(new Page { Content = Target() }));
            return page;
        }
    }

    internal static SetPoint Target(Func<decimal, CancellationToken, Task> command = null) =>
        new("Target")
        {
            Value = 20,
            Step = 0.5m,
            Unit = "°C",
            Command = command,
        };

    private static Task Succeed(bool value, CancellationToken token) => Task.CompletedTask;

    internal sealed class SecretGroup : Column
    {
        public override WidgetDescription Describe() => new(WidgetRole.Group, IsSecret: true);
    }

    private sealed class Oven : CommunityToolkit.Mvvm.ComponentModel.ObservableObject
    {
        public decimal Target
        {
            get;
            set => SetProperty(ref field, value);
        } = 20;
    }
}
