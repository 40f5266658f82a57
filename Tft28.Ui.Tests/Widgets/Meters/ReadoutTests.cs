using System.Globalization;

namespace Tft28.Ui.Tests.Widgets;

public class ReadoutTests
{
    [Theory]
    [InlineData(0.99996, 4, null, "1.000 V")]
    [InlineData(0.99994, 4, null, "999.9 mV")]
    [InlineData(0.999949, 4, null, "999.9 mV")]
    [InlineData(9.9996, 4, null, "10.00 V")]
    [InlineData(-999_960, 4, null, "-1.000 MV")]
    [InlineData(0.999996, 4, 2, "1.00 V")]
    [InlineData(0.0010005, 4, null, "1.001 mV")]
    [InlineData(0.123, 2, null, "123 mV")]
    [InlineData(0, 4, null, "0.000 V")]
    [InlineData(-1e-30, 4, null, "0.000 fV")]
    public void It_rounds_once_and_then_chooses_the_prefix(double value, int digits, int? decimals, string expected)
    {
        var readout = new Readout
        {
            Unit = "V",
            Prefix = SiPrefix.Auto,
            Digits = digits,
            Decimals = decimals,
            Value = value,
        };
        using var ui = UiHarness.Show(readout);

        Assert.Equal(expected, readout.Text);
    }

    [Fact]
    public void The_prefix_and_the_point_do_not_flicker_at_a_boundary()
    {
        var texts = TextsOf(
            new() { Prefix = SiPrefix.Auto },
            0.999,
            1.001,
            0.999,
            1,
            0.9,
            0.899,
            0.999,
            10,
            9.99,
            8,
            0
        );
        Assert.Equal(
            [
                "999.0 mV",
                "1.001 V",
                "0.999 V",
                "1.000 V",
                "0.900 V",
                "899.0 mV",
                "999.0 mV",
                "10.00 V",
                "9.99 V",
                "8.000 V",
                "0.000 V",
            ],
            texts
        );
    }

    [Fact]
    public void Noise_around_zero_has_no_sign_and_keeps_to_the_smallest_prefix()
    {
        var texts = TextsOf(new() { Decimals = 2 }, -0.004, -0.0, -0.005);
        Assert.Equal(["0.00 V", "0.00 V", "-0.01 V"], texts);
        var prefixedTexts = TextsOf(new() { Prefix = SiPrefix.Auto, SmallestPrefix = SiPrefix.Milli }, 2e-5, -3e-9);
        Assert.Equal(["0.020 mV", "0.000 mV"], prefixedTexts);
    }

    [Theory]
    [InlineData(Align.Start, FlowDirection.LeftToRight)]
    [InlineData(Align.Center, FlowDirection.LeftToRight)]
    [InlineData(Align.End, FlowDirection.LeftToRight)]
    [InlineData(Align.End, FlowDirection.RightToLeft)]
    public void The_sign_the_point_and_the_unit_stay_in_place(Align alignment, FlowDirection direction)
    {
        var readout = new Readout
        {
            Unit = "V",
            Prefix = SiPrefix.Auto,
            Decimals = 1,
            Role = TextRole.Value,
            TextAlignment = alignment,
            Direction = direction,
            UpdateInterval = default,
        };
        using var ui = UiHarness.Show(new Column { readout });
        var plain = InkOf(1.5);
        var negative = InkOf(-1.5);

        // Each of these only adds a sign, digits or a prefix to the one before.
        Assert.ProperSuperset(plain, negative);
        Assert.ProperSuperset(negative, InkOf(-881.5));
        Assert.ProperSuperset(negative, InkOf(-0.0015));

        HashSet<Point> InkOf(double value)
        {
            ui.Run(() => readout.Value = value);
            var picture = ui.Capture();
            return
            [
                .. Enumerable
                    .Range(0, 240 * 40)
                    .Select(i => new Point(i % 240, i / 240))
                    .Where(point => picture[point] != picture[new(0, 300)]),
            ];
        }
    }

    [Fact]
    public void It_shrinks_and_then_gives_way_to_a_substitute_but_never_sticks_out()
    {
        var readout = new Readout
        {
            Unit = "Hz",
            Decimals = 1,
            Value = -14_250_000,
            Position = new(10, 10),
        };
        using var ui = UiHarness.Show(new Stack { readout });
        var cutAt = new List<int>();

        foreach (var width in (int[])[220, 160, 120, 100, 60, 40])
        {
            ui.Run(() => readout.Width = width);

            var picture = ui.Capture();
            var inked = Enumerable
                .Range(0, 240 * 80)
                .Where(i => picture[new(i % 240, i / 240)] != picture[new(0, 300)])
                .Select(i => i % 240)
                .ToList();
            Assert.InRange(inked.Min(), 10, inked.Max());

            // The ink of a # overhangs its box by a pixel.
            Assert.InRange(inked.Max(), inked.Min(), 10 + width);
            if (readout.TextFaults == TextFaults.Cut)
            {
                cutAt.Add(width);
            }
        }

        Assert.Equal([60, 40], cutAt);
    }

    [Fact]
    public void The_largest_number_is_substituted_and_does_not_shrink_the_next_for_good()
    {
        var readout = new Readout
        {
            Prefix = SiPrefix.Femto,
            Decimals = 9,
            Value = double.MinValue,
            UpdateInterval = default,
        };
        using var ui = UiHarness.Show(new Column { readout });
        Assert.Equal(TextFaults.Cut, readout.TextFaults);

        ui.Run(() => readout.Value = 1e-15);

        Assert.Equal((TextFaults.None, "1.000000000 f"), (readout.TextFaults, readout.Text));
    }

    [Fact]
    public void It_follows_the_screens_culture_and_language()
    {
        var live = new Readout { Unit = "V", Value = 1.5 };
        var empty = new Readout();
        using var ui = UiHarness.Show(new Column { live, empty });

        ui.Run(() =>
        {
            ui.Screen.Culture = Phrases.German;
            ui.Screen.Localizer = new Phrases(("No data", "Keine Daten"));
        });

        Assert.Equal(("1,500 V", "Keine Daten"), (live.Text, empty.Text));
        ui.VerifyGlass();
    }

    [Fact]
    public void It_can_be_bound()
    {
        var supply = new Meter { Volts = 5 };
        using var ui = UiHarness.Show(
            new Readout
            {
                Caption = "Out",
                Unit = "V",
                Decimals = 2,
            }.Bind(supply, (readout, s) => readout.Value = s.Volts)
        );

        supply.Volts = 12;
        ui.Advance(Ms(400));

        Assert.Equal(new(WidgetRole.Indicator, "Out: 12.00 V", 12), ui.Find<Readout>().Describe());
    }

    [Fact]
    public void Settings_that_make_no_sense_are_refused_by_name()
    {
        (string Property, Func<object> Create)[] mistakes =
        [
            ("Digits", () => new Readout { Digits = 0 }),
            ("Decimals", () => new Readout { Decimals = 10 }),
            ("Minimum", () => new Readout { Minimum = double.NaN }),
            ("Maximum", () => new Gauge { Maximum = double.PositiveInfinity }),
            ("Unit", () => new Readout { Unit = new('V', 1 << 20) }),
            ("StaleAfter", () => new Readout { StaleAfter = TimeSpan.Zero }),
            ("UpdateInterval", () => new Readout { UpdateInterval = Ms(-5) }),
            ("PeakHold", () => new BarMeter { PeakHold = TimeSpan.MaxValue }),
            ("Zones", () => new Readout { Zones = [.. new MeterZone[33]] }),
            ("to", () => new MeterZone(2, 1, MeterLevel.Good)),
            ("SmallestPrefix", () => new Readout { SmallestPrefix = SiPrefix.Auto }),
        ];

        Assert.All(mistakes, mistake => Assert.Throws<ArgumentOutOfRangeException>(mistake.Property, mistake.Create));
    }

    [Fact]
    public void A_readout_rounds_as_decimal_arithmetic_does()
    {
        var random = new Random(5);
        for (var i = 0; i < 2000; i++)
        {
            var exact = new decimal(random.Next(2_000_000), 0, 0, random.Next(2) == 0, (byte)random.Next(9));
            var decimals = random.Next(5);
            var readout = new Readout
            {
                Prefix = SiPrefix.Milli,
                Decimals = decimals,
                Value = double.Parse(exact.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
            };

            var rounded = Math.Round(exact * 1000, decimals, MidpointRounding.AwayFromZero);
            var withoutNegativeZero = rounded == 0 ? 0 : rounded;
            Assert.Equal(withoutNegativeZero.ToString($"F{decimals}", CultureInfo.CurrentCulture) + " m", readout.Text);
        }
    }

    private static List<string> TextsOf(Readout readout, params double[] values)
    {
        readout.Unit = "V";
        readout.UpdateInterval = TimeSpan.Zero;
        using var ui = UiHarness.Show(readout);
        var texts = new List<string>();
        foreach (var value in values)
        {
            ui.Run(() => readout.Value = value);
            texts.Add(readout.Text);
        }

        return texts;
    }
}
