using static Tft28.Ui.Tests.Testing.Audited;

namespace Tft28.Ui.Tests.Testing;

public class TextAuditTests
{
    private const string Long = "Calibration report of the second channel";

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    public void A_text_is_cut_when_it_lacks_one_pixel(int lacking, bool isCut)
    {
        var label = new Label("Overvoltage") { MaxLines = 1, Position = default(Point) };
        using var ui = Show(label);

        label.Width = label.Bounds.Width - lacking;

        Assert.Equal(OnlyIf(isCut, AuditRule.CutText), ui.AuditFindings().Select(finding => finding.Rule));
    }

    [Fact]
    public void An_ellipsis_can_be_meant_and_a_number_that_gave_way_cannot()
    {
        Assert.Empty(RulesOf(new Label(Long) { MaxLines = 1, MayBeCut = true }));
        Assert.Equal(
            [AuditRule.CutText],
            RulesOf(Put(0, 0, 40, 20, new Label { Number = 123_456_789, MayBeCut = true }))
        );
        Assert.StartsWith(
            "shows ###",
            Assert
                .Single(
                    FindingsOf(
                        Put(
                            0,
                            0,
                            80,
                            70,
                            new SetPoint("F")
                            {
                                Unit = "Hz",
                                Maximum = 1e9m,
                                Value = 123_456_789,
                            }
                        )
                    )
                )
                .Problem
        );
    }

    [Fact]
    public void What_a_user_typed_may_be_longer_than_its_field_and_a_placeholder_may_not()
    {
        Assert.Empty(RulesOf(new Column { new TextField { Value = Long } }));
        Assert.Equal([AuditRule.CutText], RulesOf(new Column { new TextField { Placeholder = Long } }));
    }

    [Fact]
    public void A_text_that_was_left_no_room_at_all_is_found() =>
        Assert.Equal([AuditRule.CutText], RulesOf(Put(0, 0, 0, 20, new Label("Gone"))));

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void A_widget_that_clips_its_own_text_may_lose_only_its_faint_edge(int lost, bool isCut)
    {
        var sign = Put(0, 0, 200, 30, new Sign(Color.White, Color.Black));
        using var ui = Show(sign);

        sign.Width = sign.Ink.Right - lost;

        Assert.Equal(OnlyIf(isCut, AuditRule.CutText), ui.AuditFindings().Select(finding => finding.Rule));
    }

    [Fact]
    public void A_text_past_the_edge_of_the_screen_is_cut() =>
        Assert.EndsWith(
            "at the edge of the screen",
            Assert.Single(FindingsOf(Put(0, 0, 99, 20, new Label("Voltage") { Translation = new(220, 0) }))).Problem
        );

    [Fact]
    public void Missing_characters_are_named_until_a_font_has_them()
    {
        Assert.Equal(
            "has no glyph for U+05D7, U+05DE, U+05EA in \"12 V מתח\"",
            Assert.Single(FindingsOf(new Label("12 V מתח"))).Problem
        );
        Assert.Contains("U+1F50B", Assert.Single(FindingsOf(new Label("Full\n🔋"))).Problem);
        Assert.Empty(RulesOf(new Label("12 V מתח") { Style = new(16) { Font = Gallery.TextExhibits.WorldFont } }));
    }

    [Theory]
    [InlineData(0x707470u, false)]
    [InlineData(0x707878u, true)]
    public void A_widgets_own_text_needs_a_contrast_of_four_and_a_half_with_what_it_paints_behind(
        uint grey,
        bool isFaint
    )
    {
        Assert.InRange(Theme.Contrast(Color.FromRgb(grey), Color.White), isFaint ? 4.3 : 4.5, isFaint ? 4.5 : 4.7);

        Assert.Equal(
            OnlyIf(isFaint, AuditRule.LowContrast),
            RulesOf(Put(0, 0, 200, 30, new Sign(Color.FromRgb(grey), Color.White)))
        );
    }

    [Fact]
    public void A_text_in_the_very_colour_of_the_widget_behind_it_is_found() =>
        Assert.Equal(
            "shows \"Lost\" in #FFFFFF on #FFFFFF, a contrast of 1.00:1 where text needs 4.5:1",
            Assert.Single(FindingsOf(new Box(Color.White), new Label("Lost") { Foreground = Color.White })).Problem
        );

    [Fact]
    public void The_worst_letter_counts_and_a_thin_line_behind_it_does_not()
    {
        Assert.Equal(
            [AuditRule.LowContrast],
            RulesOf(Put(40, 0, 30, 30, new Box(Color.White)), Put(0, 0, 200, 20, new Label("Half on a patch")))
        );
        Assert.Equal(
            [AuditRule.LowContrast],
            RulesOf(new Label { Spans = ["Plain and ", new TextSpan("faint") { Foreground = Brush.Control }] })
        );
        Assert.Empty(
            RulesOf(Put(0, 10, 200, 1, new Box(Color.White)), Put(0, 0, 200, 20, new Label("Over a grid line")))
        );
    }

    [Theory]
    [InlineData(0.6, 0, false)]
    [InlineData(0.4, 0, true)]
    [InlineData(0.6, 30, false)]
    [InlineData(0.4, 30, true)]
    [InlineData(0, 0, false)]
    public void A_faded_or_turned_text_is_judged_as_it_reaches_the_glass(double opacity, double angle, bool isFaint) =>
        Assert.Equal(
            OnlyIf(isFaint, AuditRule.LowContrast),
            RulesOf(
                Put(
                    60,
                    100,
                    99,
                    20,
                    new Stack
                    {
                        Opacity = opacity,
                        Angle = angle,
                        Children = { new Label("Standby") },
                    }
                )
            )
        );

    [Fact]
    public void A_text_that_is_hidden_behind_something_has_no_contrast_to_judge() =>
        Assert.Empty(RulesOf(new Label("Behind"), new Box(Red)));

    [Fact]
    public void No_finding_gives_a_secret_away()
    {
        const string Word = "hunter2 מ hunter2 hunter2";
        var label = new Label(Word)
        {
            MaxLines = 1,
            Foreground = Brush.Control,
            Gestures = { new TapGesture() },
        };

        var findings = FindingsOf(Put(0, 0, 120, 20, new Safe(label)), Put(0, 0, 40, 40, Tappable()));

        Assert.Equal(
            [
                AuditRule.SmallTarget,
                AuditRule.CutText,
                AuditRule.MissingGlyphs,
                AuditRule.LowContrast,
                AuditRule.Overlap,
                AuditRule.Unreachable,
            ],
            findings.Select(finding => finding.Rule).Order()
        );
        Assert.All(findings, finding => Assert.DoesNotMatch("hunter|05DE|מ", finding.ToString()));
    }

    private sealed class Safe : Widget
    {
        public Safe(Widget content) => ChildWidgets.Add(content);

        public override WidgetDescription Describe() => new(WidgetRole.Group, IsSecret: true);
    }

    /// <summary>Paints a text on a colour of its own, and takes no care that it fits.</summary>
    private sealed class Sign(Color ink, Color paper) : Widget
    {
        public Rect Ink => Text.InkBounds;

        private TextLayout Text => field ??= new(this);

        protected override Size Measure(Constraints limits) =>
            Text.Measure("Own widget", Theme.Body, Constraints.Unbounded);

        protected override void Arrange() => Text.Arrange(LocalBounds, Align.Start);

        protected override void Paint(Painter painter)
        {
            painter.FillRect(LocalBounds, paper);
            painter.DrawText(Text, ink);
        }
    }
}
