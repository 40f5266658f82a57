using System.Globalization;
using Gallery;
using Tft28.Ui.Tests.Core;

namespace Tft28.Ui.Tests.Widgets;

public class LabelTests
{
    [Theory]
    [InlineData(12.345, "F2", "12.35")]
    [InlineData(5, "0.0 V", "5.0 V")]
    [InlineData(-0.001, "F2", "0.00")]
    [InlineData(-5, "0.0;LOW", "LOW")]
    [InlineData(-0.01, "F2", "-0.01")]
    [InlineData(double.NaN, "F2", "NaN")]
    [InlineData(double.NegativeInfinity, null, "-Infinity")]
    public void A_number_looks_like_its_text_in_equal_digits(double number, string format, string text)
    {
        var label = new Label
        {
            Number = number,
            Format = format,
            Role = TextRole.Value,
        };
        using var ui = UiHarness.Show(label);
        var picture = ui.Capture();

        Assert.Equal(text, label.Text);
        label.Text = text;

        Assert.Null(label.Number);
        Assert.Equal(picture, ui.Capture());
    }

    [Fact]
    public void A_number_follows_the_screens_culture()
    {
        var label = new Label { Number = 1.5 };
        using var ui = UiHarness.Show(label);

        var sent = ui.Run(() =>
            ui.Screen.Culture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } }
        );

        Assert.Same(label, ui.Find("1,5"));
        Assert.NotEqual(0, sent.Pixels);
    }

    [Fact]
    public void A_number_that_does_not_fit_never_shows_in_part()
    {
        var label = new Label
        {
            Number = 123_456_789,
            Role = TextRole.Display,
            Width = 120,
        };
        using var ui = UiHarness.Show(label);
        var picture = ui.Capture();
        Assert.Equal(TextFaults.Cut, label.TextFaults);

        label.Text = "###";

        Assert.Equal(picture, ui.Capture());
        Assert.Equal(TextFaults.None, label.TextFaults);
    }

    [Fact]
    public void Only_the_digit_that_changes_is_painted_and_sent()
    {
        var label = new Label { Number = 102.37, Role = TextRole.Display };
        var behind = At(new(0, 0, 100, 320), new Box());
        using var ui = UiHarness.Show(new Stack { behind, label });

        var sent = ui.Run(() => label.Number = 102.38);

        Assert.Equal((1, 1), (sent.Windows, behind.Paints));
        Assert.InRange(sent.Pixels, 200, 31 * 37);
    }

    [Fact]
    public void A_wrong_format_is_refused_where_it_is_set()
    {
        var formatError = Assert.Throws<FormatException>(() => new Label { Format = "Q" });
        Assert.Contains("'Q' is not a number format", formatError.Message);
    }

    [Fact]
    public void A_number_never_wraps_but_may_shrink()
    {
        var label = new Label
        {
            Number = 1234.5,
            Format = "0.0 V rms",
            Width = 80,
            VerticalAlignment = Align.Start,
        };
        using var ui = UiHarness.Show(label);
        Assert.Equal((19, TextFaults.Cut), (label.Bounds.Height, label.TextFaults));

        ui.Run(() => label.MinFontSize = 8);

        Assert.Equal(TextFaults.None, label.TextFaults);
        Assert.InRange(label.Bounds.Height, 10, 18);
    }

    [Fact]
    public void A_label_wraps_to_its_width_and_is_cut_by_its_height_or_its_line_limit()
    {
        var label = new Label("one two three four five") { Width = 42, VerticalAlignment = Align.Start };
        using var ui = UiHarness.Show(label);
        Assert.Equal((5 * 19, TextFaults.None), (label.Bounds.Height, label.TextFaults));

        ui.Run(() => label.MaxHeight = 70);
        Assert.Equal((3 * 19, TextFaults.Cut), (label.Bounds.Height, label.TextFaults));

        ui.Run(() => label.MaxLines = 2);
        var picture = ui.Capture();
        label.Text = "one\ntwo…";
        Assert.Equal(picture, ui.Capture());
    }

    [Fact]
    public void Any_widget_tells_that_its_text_was_cut()
    {
        var button = new Button("Calibrate the sensor") { Width = 80 };
        using var ui = UiHarness.Show(button);
        Assert.Equal(TextFaults.Cut, button.TextFaults);

        ui.Run(() => button.Text = "OK");

        Assert.Equal(TextFaults.None, button.TextFaults);
    }

    [Theory]
    [InlineData("Jfj")]
    [InlineData("ÅÉgy")]
    public void Ink_outside_the_box_is_drawn_whole_and_then_erased(string text)
    {
        var label = At(new(40, 100, 100, 60), new Label(text) { Style = new(32) });
        using var ui = UiHarness.Show(new Stack { label });
        var roomy = ui.Capture();

        At(new(40, 125, 100, 10), label);
        Assert.Equal(roomy, ui.Capture());

        label.Text = "1";
        using var fresh = UiHarness.Show(new Stack { At(new(40, 125, 100, 10), new Label("1") { Style = new(32) }) });
        Assert.Equal(fresh.Capture(), ui.Capture());
    }

    [Fact]
    public void Only_the_word_or_the_span_that_changes_is_painted()
    {
        var label = new Label
        {
            Spans = ["The first line\nis ", new("hot") { Foreground = Red }],
            VerticalAlignment = Align.Start,
        };
        var behind = At(new(0, 0, 240, 19), new Box());
        using var ui = UiHarness.Show(new Stack { behind, label });

        var sent = ui.Run(() => label.Spans = [label.Spans[0], label.Spans[1] with { Foreground = Green }]);

        Assert.Equal(1, behind.Paints);
        Assert.InRange(sent.Pixels, 50, 30 * 19);
        var sentForEqualSpans = ui.Run(() => label.Spans = [.. label.Spans]);
        Assert.Equal(0, sentForEqualSpans.Bytes);
    }

    [Fact]
    public void Text_spans_and_a_number_replace_each_other()
    {
        var label = new Label { Number = 1, Spans = ["12", new(" V") { Size = 10 }] };
        Assert.Equal(("12 V", null), (label.Text, label.Number));

        label.Text = "off";
        Assert.Empty(label.Spans);

        label.Spans = default;
        Assert.Equal("", label.Text);
    }

    [Fact]
    public void A_label_looks_right_in_each_theme_enabled_and_disabled() =>
        Looks.MatchInThemes(
            "themes",
            () =>
                new Label
                {
                    Spans =
                    [
                        new("63.5") { Size = 28 },
                        " °C is ",
                        new("too hot") { Foreground = Brush.Danger, Weight = FontWeight.SemiBold },
                        " for the ",
                        new("probe type") { IsUnderlined = true },
                        ".",
                    ],
                },
            [null, (_, label) => label.IsEnabled = false]
        );

    [Fact]
    public void The_samples_look_as_the_docs_show() =>
        Assert.All(TextExhibits.All, exhibit => Looks.MatchExhibit(exhibit));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void Labels_keep_the_glass_right(int seed) => GlassPromise.CheckAmongLayouts(seed, TextKinds.RandomKinds);

    [Theory]
    [InlineData("dark")]
    [InlineData("light")]
    public void Labels_look_right_in_each_role_alignment_and_script(string theme)
    {
        var column = new Column { Gap = 4 };
        column.Add(new Label("Title") { Role = TextRole.Title });
        column.Add(new Label("Größe, Ελλάδα, Привет"));
        column.Add(new Label("Caption: 4.7 µΩ ± 2 % at 25 °C") { Role = TextRole.Caption });
        column.Add(new Label("A line that is too long ends in an ellipsis") { MaxLines = 1 });
        column.Add(new Label("Two lines,\ncentred") { TextAlignment = Align.Center, Foreground = Brush.Accent });
        column.Add(
            new Label
            {
                Number = 1.25,
                Format = "0.000 A",
                Role = TextRole.Value,
                TextAlignment = Align.End,
                Foreground = Brush.Warning,
            }
        );
        column.Add(
            new Label
            {
                Number = -12.07,
                Role = TextRole.Display,
                TextAlignment = Align.End,
            }
        );
        column.Add(new Label("Disabled") { IsEnabled = false });

        var options = new HarnessOptions { Theme = theme == "dark" ? Theme.Dark : Theme.Light };

        using var ui = UiHarness.Show(new Page { Content = column }, options);

        ui.MatchSnapshot($"labels-{theme}");
    }
}
