using Tft28.Ui;
using Tft28.Ui.Testing;
using Tft28.Ui.Widgets;

namespace Probe;

/// <summary>Shows a stock text, a number and a date in each shipped language, and in a region of one.</summary>
internal static class LanguageWalk
{
    public static void Run(Report report)
    {
        var button = new Button("Cancel");
        var values = new Label().Localize(label =>
            label.Text = label.Translate("{0:N1} {1:d} {1:MMMM}", 1234.5, new DateTime(2026, 1, 31))
        );
        using var ui = UiHarness.Show(new Column { button, values });
        foreach (var culture in StockLanguage.All.Select(language => language.Culture).Append(new("de-AT")))
        {
            ui.Run(() => ui.Screen.Culture = culture);
            report.Add($"{culture.Name}: {button.Text} {values.Text}", ui);
        }
    }
}
