using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Core;

public sealed class HotReloadTests : IDisposable
{
    private readonly Code _code = new();
    private readonly UiHarness _ui;

    public HotReloadTests() =>
        _ui = UiHarness.Host(services => services.AddSingleton(_code).AddTft28Ui().UseHomePage<Home>());

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void An_edit_rebuilds_the_current_page_with_its_arguments_and_a_covered_one_when_it_comes_back()
    {
        _ui.Tap("Ask");

        Edit("new");
        Edit("newer");
        Assert.Equal(("why newer", 2), (_ui.Find<Label>("question").Text, _ui.Screen.Navigator.Pages.Count));
        _ui.Tap("Answer");

        Assert.Equal(("home newer", 42), (_ui.Find<Label>("home").Text, _code.Answer));
        _ui.VerifyGlass();
    }

    [Fact]
    public void A_page_that_was_passed_in_stays_and_is_painted_by_the_new_code()
    {
        var page = new Page { Content = new Painted(_code) };
        _ui.Run(() => _ui.Screen.Navigator.Push(page));
        _ui.Settle();

        Edit("new");

        Assert.Same(page, _ui.Screen.Navigator.Current);
        _ui.VerifyGlass();
    }

    [Fact]
    public void An_edit_that_throws_leaves_the_old_page_and_its_result_and_the_next_edit_is_shown()
    {
        _ui.Tap("Ask");

        Assert.Contains("broken edit", Assert.ThrowsAny<Exception>(() => Edit(null)).ToString());
        Assert.Equal("why old", _ui.Find<Label>("question").Text);
        Edit("mended");
        _ui.Tap("Answer");

        Assert.Equal(("home mended", 42), (_ui.Find<Label>("home").Text, _code.Answer));
    }

    private void Edit(string words)
    {
        _code.Words = words;
        _ui.Screen.Post(() => HotReload.Show(_ui.Screen.Loop, _ui.Screen.Navigator));
        _ui.Settle();
    }

    /// <summary>Stands for the program's text.</summary>
    private sealed class Code
    {
        public string Words
        {
            get => field ?? throw new FormatException("broken edit");
            set;
        } = "old";

        public int Answer { get; set; }
    }

    private sealed class Home : Page
    {
        public Home(Code code) =>
            Content = new Column
            {
                new Label($"home {code.Words}") { Name = "home" },
                new Button("Ask", async () => code.Answer = await Navigator.Push<Question>("why").ResultAsync()),
            };
    }

    private sealed class Question : Page<int>
    {
        public Question(string topic, Code code) =>
            Content = new Column
            {
                new Label($"{topic} {code.Words}") { Name = "question" },
                new Button("Answer", () => Close(42)),
            };
    }

    private sealed class Painted(Code code) : Widget
    {
        protected override void Paint(Painter painter) =>
            painter.FillRect(LocalBounds, code.Words == "old" ? Red : Blue);
    }
}
