using System.Globalization;

namespace Tft28.Ui.Tests.Widgets;

public class SetPointUnitTests
{
    private readonly SetPoint _target = new("Target")
    {
        Unit = "°C",
        Minimum = 20.5m,
        Maximum = 251,
        Value = 177,
    };
    private readonly List<decimal> _applied = [];

    public SetPointUnitTests() => _target.ValueChanged += (_, value) => _applied.Add(value);

    private string Shown => _target.Descendants().Single().Describe().Text;

    [Theory]
    [InlineData("350", 176.7)]
    [InlineData("212", 100)]
    [InlineData("69", 20.6)]
    [InlineData("483", 250.6)]
    public void A_typed_number_reads_back_and_the_program_and_the_trail_get_their_own_unit(string typed, double value)
    {
        using var ui = Show(UnitChoices.UnitedStates);
        List<InputChange> changes = [];
        ui.Screen.InputConfirmed += (_, change) => changes.Add(change);

        Enter(ui, typed);

        Assert.Equal($"{typed} °F", Shown);
        Assert.Equal([(decimal)value], _applied);
        var reported = Assert.Single(changes);
        Assert.Equal<object>([177m, (decimal)value, "°C"], [reported.From, reported.To, reported.Unit]);
    }

    [Theory]
    [InlineData("68", "Only 69 to 483\u00A0°F")]
    [InlineData("484", "Only 69 to 483\u00A0°F")]
    [InlineData("350.5", "Only steps of 1\u00A0°F")]
    public void A_refusal_is_in_the_users_unit(string typed, string reason)
    {
        using var ui = Show(UnitChoices.UnitedStates);

        Enter(ui, typed);

        Assert.Single(ui.FindAll<Label>(reason));
        Assert.Empty(_applied);
    }

    [Fact]
    public void A_command_that_is_pending_through_a_switch_keeps_its_value()
    {
        var answer = new TaskCompletionSource();
        _target.Command = (_, _) => answer.Task;
        using var ui = Show(UnitChoices.UnitedStates);
        Enter(ui, "212");
        Assert.Equal((100m, "212 °F"), (_target.Pending, Shown));

        ui.Run(() => ui.Screen.Units = UnitChoices.Metric);
        ui.Run(answer.SetResult);

        Assert.Equal((100m, "100 °C"), (_target.Value, Shown));
    }

    [Fact]
    public void A_switch_closes_the_pad_and_cancels_a_digit_edit()
    {
        using var ui = Show(UnitChoices.UnitedStates);
        ui.Tap(_target);
        ui.TapKeys("2 0 0");

        ui.Run(() => ui.Screen.Units = UnitChoices.Metric);
        Assert.Single(ui.Screen.Navigator.Pages);

        ui.TurnTo(_target);
        ui.PressKey();
        ui.PressKey(Key.Up);
        Assert.Equal("178 °C", Shown);
        ui.Run(() => ui.Screen.Units = UnitChoices.UnitedStates);

        Assert.Equal((false, "351 °F"), (_target.IsEditing, Shown));
        Assert.Empty(_applied);
        ui.VerifyGlass();
    }

    [Fact]
    public void A_switch_of_another_quantity_leaves_the_entry_alone()
    {
        using var ui = Show(UnitChoices.UnitedStates);
        ui.Tap(_target);
        ui.TapKeys("2 1 2");

        ui.Run(() => ui.Screen.Units = ui.Screen.Units.With(MeasuredQuantity.Pressure, "bar"));
        ui.Tap("OK");

        Assert.Equal([100m], _applied);
    }

    [Fact]
    public void A_pad_under_a_dialog_loses_its_entry_and_the_dialog_stays()
    {
        using var ui = Show(UnitChoices.UnitedStates);
        ui.Tap(_target);
        ui.TapKeys("2 1 2");
        ui.Run(() => ui.Screen.Navigator.Push(new Page { Kind = PageKind.Dialog, Content = new Label("Hot") }));

        ui.Run(() => ui.Screen.Units = UnitChoices.Metric);
        Assert.Equal(3, ui.Screen.Navigator.Pages.Count);
        ui.PressKey(Key.Back);

        Assert.Equal("", ui.Find<EntryDisplay>().Text);
    }

    [Fact]
    public void A_number_that_is_confirmed_before_a_switch_shows_means_the_unit_that_the_user_saw()
    {
        using var ui = Show(UnitChoices.UnitedStates);
        ui.TurnTo(_target);
        ui.Type("482");

        ui.Screen.Units = UnitChoices.Metric;
        ui.Screen.Keys.Receive(new(InputKind.KeyDown, Key.Enter));
        ui.Screen.Keys.Receive(new(InputKind.KeyUp, Key.Enter));
        ui.Settle();

        Assert.Equal("250 °C", Shown);
        Assert.Equal([250m], _applied);
    }

    [Fact]
    public void In_random_ranges_every_shown_number_lies_within_the_limits_and_reads_back()
    {
        var random = new Random(1);
        var pairs = Pairs();
        for (var round = 0; round < 20_000 * Fuzz.Times; round++)
        {
            var (units, unit) = pairs[round % pairs.Length];
            var own = RandomRange(random);
            var converted = ConvertedRange.Of(own, units.ConversionOf(unit, convertsUnit: true));
            var shown = converted.Shown;
            var inside = shown.Low + ((shown.High - shown.Low) * (decimal)random.NextDouble());
            var onStep = Math.Round(inside / shown.Step) * shown.Step;
            foreach (var number in (decimal[])[shown.Low, shown.High, Math.Clamp(onStep, shown.Low, shown.High)])
            {
                var value = converted.FromShown(number);
                var isRight = own.Contains(value) && converted.ToShown(value) == number;
                Assert.True(isRight, $"Round {round}: {number} {converted.Conversion.Symbol} gave {value} {unit}");
            }

            Assert.True(shown.Contains(converted.ToShown(own.Low)) && shown.Contains(converted.ToShown(own.High)));
            Assert.False(shown.Contains(converted.ToShown(own.Low - 1e-12m)));
            Assert.False(shown.Contains(converted.ToShown(own.High + 1e-12m)));
            Assert.False(shown.Contains(converted.ToShown(decimal.MaxValue)));
        }
    }

    [Fact]
    public void Random_typing_turning_and_switching_keeps_to_the_limits()
    {
        var random = new Random(2);
        var pairs = Pairs();
        using var ui = Show(UnitChoices.Default);
        var accepted = 0;
        for (var round = 0; round < 60 * Fuzz.Times; round++)
        {
            var (units, unit) = pairs[random.Next(pairs.Length)];
            var own = RandomRange(random);
            var start = own.Low + ((own.High - own.Low) * random.Next(101) / 100);
            ui.Run(() => SetUp(own, unit, start));
            _applied.Clear();

            // Switching, and confirming what is shown by knob and by pad.
            ui.Run(() => ui.Screen.Units = units);
            Turn(ui, detents: 0);
            Enter(ui, TextOf(_target.Numbers.Value));
            Assert.Single(ui.Screen.Navigator.Pages);
            Assert.Equal(start, _target.Value);
            Assert.Empty(_applied);

            // A number at an end, or just beyond it.
            var range = _target.Numbers.Range;
            var end = random.Next(2) == 0 ? range.Low : range.High;
            var number = (Math.Round(end / range.Step) + random.Next(-1, 2)) * range.Step;
            Enter(ui, TextOf(number));
            if (range.Contains(number))
            {
                accepted++;
                Assert.Equal(number, decimal.Parse(Shown.Split(' ')[0], CultureInfo.InvariantCulture));
            }
            else
            {
                ui.Tap("Cancel");
            }

            Turn(ui, random.Next(-12, 13));
            var value = _target.Value;
            ui.Run(() => ui.Screen.Units = UnitChoices.Default);
            Assert.Equal(value, _target.Value);
            Assert.All(_applied, applied => Assert.InRange(applied, own.Low, own.High));
        }

        Assert.InRange(accepted, 10 * Fuzz.Times, 50 * Fuzz.Times);
    }

    /// <summary>Every stock unit with every choice that converts it.</summary>
    private static (UnitChoices Units, string Unit)[] Pairs() =>
        [
            .. from quantity in UnitChoices.Default.Quantities
            from choice in quantity.Choices
            from unit in quantity.Units
            where unit.Choice != choice
            select (UnitChoices.Default.With(quantity, choice), unit.Symbol),
        ];

    private static SetPointRange RandomRange(Random random)
    {
        var step = random.GetItems<decimal>([0.001m, 0.1m, 0.25m, 1, 3, 5, 100], 1)[0];
        var one = random.Next(-50_000, 50_000) / 100m;
        var other = one + (step * random.GetItems<decimal>([0, 0.1m, 1, -7.3m, 40, 2500], 1)[0]);
        return new(one, other, step, random.Next(3));
    }

    private static string TextOf(decimal number) => number.ToString("0.#########", CultureInfo.InvariantCulture);

    private void SetUp(SetPointRange range, string unit, decimal value)
    {
        _target.Unit = unit;
        _target.ConvertsUnit = true;
        _target.Minimum = range.Minimum;
        _target.Maximum = range.Maximum;
        _target.Step = range.Step;
        _target.Decimals = range.MinDecimals;
        _target.Value = value;
    }

    private void Enter(UiHarness ui, string typed)
    {
        ui.TurnTo(_target);
        ui.Type(typed);
        ui.PressKey();
    }

    private void Turn(UiHarness ui, int detents)
    {
        ui.TurnTo(_target);
        ui.PressKey();
        if (detents != 0)
        {
            ui.PressKey();
            ui.Turn(detents);
            ui.PressKey();
        }

        ui.Turn(20);
        ui.PressKey();
        Assert.False(_target.IsEditing);
    }

    private UiHarness Show(UnitChoices units)
    {
        var ui = UiHarness.Show(
            new Page
            {
                Content = new Column { _target, new Button("Other") },
            }
        );
        ui.Run(() => ui.Screen.Units = units);
        return ui;
    }
}
