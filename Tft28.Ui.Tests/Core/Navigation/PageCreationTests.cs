using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Tests.Core;

public class PageCreationTests
{
    [Fact]
    public void A_constructor_translates_into_the_language_of_the_screen()
    {
        using var ui = UiHarness.Show<SettingsPage>(
            new() { Culture = Phrases.German, Localizer = new Phrases(("Settings", "Einstellungen")) }
        );
        var built = (Label)ui.Screen.Navigator.Current.Content;

        ui.Run(() => ui.Screen.Navigator.Push(new SettingsPage()));
        var ownMaking = (Label)ui.Screen.Navigator.Current.Content;

        Assert.Equal(["Einstellungen", "Einstellungen"], [built.Text, ownMaking.Text]);
    }

    [Fact]
    public void A_null_or_wrong_argument_gets_a_message_with_the_remedy()
    {
        using var services = new ServiceCollection().AddScoped<Pump>().BuildServiceProvider();
        using var ui = UiHarness.Show<Page>(new() { Services = services });
        var navigator = ui.Screen.Navigator;

        var noValue = Assert.Throws<ArgumentException>(() => navigator.Push<DosePage>([2.5, null]));
        var noArray = Assert.Throws<ArgumentException>(() => navigator.Push<DosePage>(arguments: null));
        var wrongType = Assert.Throws<InvalidOperationException>(() => navigator.Push<DosePage>("fast"));
        var missing = Assert.Throws<InvalidOperationException>(() => navigator.Push<DosePage>());

        Assert.StartsWith("Cannot open DosePage: argument 2 is null", noValue.Message, StringComparison.Ordinal);
        Assert.Contains("Push(new DosePage(", noArray.Message, StringComparison.Ordinal);
        Assert.StartsWith(
            "Cannot open DosePage with String. Each argument needs",
            wrongType.Message,
            StringComparison.Ordinal
        );
        Assert.StartsWith("Cannot open DosePage with no arguments.", missing.Message, StringComparison.Ordinal);
        Assert.Single(navigator.Pages);
    }

    [Fact]
    public void A_page_can_use_the_path_class_and_still_has_a_path()
    {
        var page = new FilePage();

        Assert.Equal(System.IO.Path.Combine("logs", "today"), ((Label)page.Content).Text);
        Assert.StartsWith("FilePage > Label", page.Content.Path, StringComparison.Ordinal);
    }

    private sealed class FilePage : Page
    {
        public FilePage() => Content = new Label(Path.Combine("logs", "today"));
    }

    private sealed class SettingsPage : Page
    {
        public SettingsPage() => Content = new Label(Translate("Settings"));
    }

    private sealed class Pump;

    private sealed class DosePage : Page
    {
        public DosePage(double litres, Pump pump) => Content = new Label($"{litres} l by {pump}");
    }
}
