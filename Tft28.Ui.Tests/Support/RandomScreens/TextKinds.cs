using Gallery;
using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class TextKinds
{
    public static string[] Texts { get; } =
    [
        "The fan has stopped. Let the unit cool.",
        "one\ntwo  \n\nfour\n",
        "Über\u00ADspannungs\u00ADschutz",
        "温度过高，请检查风扇。",
        "שלום 123 (abc)",
        "درجة الحرارة USB مرتفعة",
        "-12.5 %",
        "?!",
    ];

    public static RandomKind[] RandomKinds =>
        [
            Of(
                dice => new Label(Text(dice)),
                (label, dice) =>
                    [
                        () => label.Text = Text(dice),
                        () => label.Number = dice.Next(-999, 9999) / 10.0,
                        () => label.Number += 0.1,
                        () => label.Format = dice.Pick(["F1", "F2", "0.0 V"]),
                        () => label.Role = dice.Any<TextRole>(),
                        () => label.Foreground = dice.Coin() ? null : dice.Brush(),
                        () =>
                            label.Style = dice.Coin()
                                ? null
                                : new TextStyle(dice.Next(6, 60), dice.Any<FontWeight>())
                                {
                                    Font = dice.Coin() ? null : TextExhibits.WorldFont,
                                },
                        () => label.TextAlignment = dice.Any<Align>(),
                        () => label.MaxLines = dice.Coin() ? null : dice.Next(1, 4),
                        () => label.MinFontSize = dice.Coin() ? null : dice.Next(4, 20),
                        () =>
                            label.ThemeOverride = dice.Coin()
                                ? null
                                : theme => theme with { Font = TextExhibits.WorldFont },
                        () => label.Spans = [Span(dice), Span(dice), Span(dice)],
                        () =>
                            label.Spans = [
                                .. label.Spans.Select(span =>
                                    span with
                                    {
                                        Foreground = dice.Brush(),
                                        IsUnderlined = dice.Coin(),
                                    }
                                ),
                            ],
                    ]
            ),
        ];

    private static string Text(Dice dice) => dice.Coin() ? dice.Text() : dice.Pick(Texts);

    private static TextSpan Span(Dice dice) =>
        new(Text(dice))
        {
            Size = dice.Coin() ? null : dice.Next(6, 40),
            Weight = dice.Any<FontWeight>(),
            Foreground = dice.Coin() ? null : dice.Brush(),
            IsUnderlined = dice.Coin(),
        };
}
