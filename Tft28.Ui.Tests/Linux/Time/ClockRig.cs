using Tft28.Ui.Hosting;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.SystemPages;

/// <summary>A program with the system pages, at noon UTC on a day in May.</summary>
internal static class ClockRig
{
    public static readonly DateTimeOffset Noon = new(2027, 5, 4, 12, 0, 0, TimeSpan.Zero);

    public static UiHarness Open<TPage>(Action<StorageBuilder> add = null)
        where TPage : Page
    {
        var ui = Start(_ => new Label("Oven"), add);
        ui.Run(() => ui.Screen.Navigator.Push<TPage>());
        return ui;
    }

    public static UiHarness Start(Func<IServiceProvider, Widget> create, Action<StorageBuilder> add = null)
    {
        var ui = UiHarness.Host(
            services =>
            {
                var storage = services.AddTft28Storage("oven").AddSystemPages();
                add?.Invoke(storage);
                services.AddTft28Ui().UseHomePage(provider => new Page { Content = create(provider) });
            },
            new() { Culture = new("en-GB") }
        );
        ui.SetClock(Noon);
        return ui;
    }

    public static TimeZoneInfo Zone(string id) => TimeZoneInfo.FindSystemTimeZoneById(id);

    /// <summary>Audits every theme, rotation and the pseudo-language, and returns the picture.</summary>
    public static Snapshot Inspect(UiHarness ui)
    {
        ui.Across(_ => ui.Audit());
        ui.Across(_ => ui.Audit(), new() { Themes = [Theme.Dark], Cultures = [StockLanguage.Pseudo.Culture] });
        return ui.Capture();
    }
}
