using System.Text.Json.Serialization;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;
using static Tft28.Ui.Tests.Storing.AuditedControlTests;

namespace Tft28.Ui.Tests.Storing;

public sealed partial class ControlAndSettingTests
{
    [Fact]
    public void A_set_point_bound_to_a_setting_makes_one_entry_and_a_setting_beside_it_another()
    {
        using var ui = Start(settings =>
            Target()
                .BindSetting(
                    settings,
                    bath => (decimal)bath.Wanted,
                    (bath, value) => bath with { Wanted = (double)value, Runs = 1 }
                )
        );

        ui.EnterInto("25.5");

        Assert.Equal(["Target · Wanted · 20 > 25.5 °C", "Runs · 0 > 1"], ui.AuditLines());
    }

    [Fact]
    public void A_handler_that_limits_the_value_makes_one_entry()
    {
        using var ui = Start(settings =>
            Target()
                .BindSetting(
                    settings,
                    bath => (decimal)bath.Wanted,
                    (bath, value) => bath with { Wanted = Math.Min(80, (double)value) }
                )
        );

        ui.EnterInto("90");

        Assert.Equal(["Wanted · 20 > 80"], ui.AuditLines());
    }

    [Fact]
    public void A_command_that_changes_the_setting_on_another_thread_after_the_log_out_makes_one_entry_with_the_user()
    {
        var answer = new TaskCompletionSource();
        using var ui = Start(settings =>
            Target(
                async (value, _) =>
                {
                    await answer.Task.ConfigureAwait(false);
                    settings.Change(bath => bath with { Wanted = (double)value, Runs = 1 });
                }
            )
        );
        ui.LogIn(AccessLevel.Operator, "Anna");
        ui.EnterInto("25");
        ui.LogOut();

        AuditRig.OnOwnThread(answer.SetResult);
        ui.Settle();

        Assert.Equal(25, ui.Find<SetPoint>().Value);
        Assert.Equal(["Anna · Target · Wanted · 20 > 25 °C", "Anna · Runs · 0 > 1"], ui.AuditLines());
    }

    [Fact]
    public void Two_settings_that_a_switch_turns_on_keep_their_own_names()
    {
        using var ui = Start(settings =>
        {
            var heat = new Switch("Heat") { Command = (_, _) => Task.CompletedTask };
            heat.ValueChanged += (_, isOn) => settings.Change(bath => bath with { Heats = isOn, Stirs = isOn });
            return heat;
        });

        ui.Tap("Heat");

        Assert.Equal(["Heats · false > true", "Stirs · false > true"], ui.AuditLines());
    }

    [Fact]
    public void Work_that_a_command_leaves_running_is_not_taken_for_the_control()
    {
        var later = new TaskCompletionSource();
        using var ui = Start(settings =>
        {
            var heat = new Switch("Heat") { Command = (_, _) => Task.CompletedTask };
            heat.ValueChanged += async (_, _) =>
            {
                await later.Task;
                settings.Change(bath => bath with { Stirs = true });
            };
            return heat;
        });
        ui.Tap("Heat");

        ui.Run(later.SetResult);

        Assert.Equal(["Heat · false > true", "Stirs · false > true"], ui.AuditLines());
    }

    [Fact]
    public void A_set_point_does_not_give_away_the_secret_setting_that_it_changes()
    {
        using var ui = Start(settings =>
            Target().BindSetting(settings, bath => bath.Pin, (bath, value) => bath with { Pin = value })
        );

        ui.EnterInto("47");

        Assert.Equal(["Target · Pin · >  °C"], ui.AuditLines());
    }

    [Fact]
    public void A_setting_does_not_give_away_the_secret_input_that_changes_it()
    {
        using var ui = Start(settings =>
        {
            var field = new TextField { IsPassword = true };
            field.ValueChanged += (_, text) => settings.Change(bath => bath with { Phrase = text });
            var stir = new CheckBox("Stir").BindValue(
                settings,
                all => all.Value.Stirs,
                (all, isOn) => all.Change(bath => bath with { Stirs = isOn })
            );
            return new Column
            {
                field,
                new SecretGroup { stir },
            };
        });

        ui.Tap(ui.Find<TextField>());
        ui.Type("sesame");
        ui.PressKey();
        ui.Tap(ui.Find<CheckBox>());

        Assert.Equal(["Phrase · >", "Stirs · >"], ui.AuditLines());
    }

    [Fact]
    public void A_set_point_that_changes_a_recipe_makes_one_entry_that_names_the_recipe()
    {
        using var ui = Start(_ => Target());
        var recipes = ui.Services.GetRequiredService<Recipes<Bath>>();
        recipes.Add("Eggs", new Bath());
        ui.Find<SetPoint>().ValueChanged += (_, value) =>
            recipes.Change("Eggs", bath => bath with { Wanted = (double)value });
        var earlier = ui.AuditLines().Length;

        ui.EnterInto("64");

        Assert.Equal(["Wanted · Eggs · 20 > 64 °C"], ui.AuditLines()[earlier..]);
    }

    private static UiHarness Start(Func<Settings<Bath>, Widget> create) =>
        UiHarness.Host(services =>
        {
            services.AddTft28Storage("bath").AddSettings(BathJson.Default.Bath).AddRecipes(BathJson.Default.Bath);
            services
                .AddTft28Ui()
                .UseHomePage(provider => new Page
                {
                    Content = new Column { create(provider.GetRequiredService<Settings<Bath>>()) },
                });
        });

    internal sealed record Bath
    {
        public double Wanted { get; init; } = 20;

        public int Runs { get; init; }

        public bool Heats { get; init; }

        public bool Stirs { get; init; }

        public string Phrase { get; init; } = "";

        [Secret]
        public decimal Pin { get; init; }
    }

    [JsonSerializable(typeof(Bath))]
    internal sealed partial class BathJson : JsonSerializerContext;
}
