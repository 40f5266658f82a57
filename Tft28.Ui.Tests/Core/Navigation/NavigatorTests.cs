using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Tests.Core;

public sealed class NavigatorTests : IDisposable
{
    private readonly Journal _journal = [];
    private readonly ServiceProvider _services;
    private readonly UiHarness _ui;
    private readonly Navigator _navigator;
    private readonly Page _home;

    public NavigatorTests()
    {
        _services = new ServiceCollection()
            .AddSingleton(_journal)
            .AddScoped<Session>()
            .BuildServiceProvider(validateScopes: true);
        _home = new Page { Content = new Button("Home", () => _journal.Add("home")) };
        _ui = UiHarness.Show(_home, new() { Services = _services });
        _navigator = _ui.Screen.Navigator;
    }

    public void Dispose()
    {
        _ui.Dispose();
        _services.Dispose();
    }

    [Fact]
    public void A_page_gets_its_arguments_and_a_scope_and_its_answer_is_awaited()
    {
        var first = default(Question);
        var second = default(Question);
        _ui.Run(async () =>
        {
            first = _navigator.Push<Question>("Volts?");
            var answer = await first.ResultAsync();
            _journal.Add($"answer {answer}");
        });
        _ui.Run(() => second = _navigator.Push<Question>("Amps?"));
        Assert.NotSame(first.Session, second.Session);
        Assert.Equal([_home, first, second], _navigator.Pages);

        _ui.PressKey(Key.Back);
        _journal.Expect("Amps? cancelled", "Amps? disposed", "session disposed");
        _ui.Tap("Volts?");

        _journal.Expect("Volts? cancelled", "answer 12", "Volts? disposed", "session disposed");
        Assert.Same(_home, _ui.Screen.Content);
    }

    [Fact]
    public async Task A_page_that_is_left_answers_with_the_default_and_the_first_page_stays()
    {
        var result = _navigator.Push<Question>("?").ResultAsync();

        Assert.Equal((true, false), (await _navigator.BackAsync(), await _navigator.BackAsync()));

        Assert.Null(await result);
        Assert.StartsWith(
            "Cannot close Page: it is the first page",
            Assert.Throws<InvalidOperationException>(_home.Close).Message
        );
    }

    [Fact]
    public void A_guard_can_keep_the_page_with_a_dialog()
    {
        _ui.Run(() => _navigator.Push(new Draft()));

        _ui.PressKey(Key.Back);
        _ui.Tap("Keep");
        Assert.IsType<Draft>(_navigator.Current);

        _ui.PressKey(Key.Back);
        _ui.Tap("Discard");
        Assert.Equal([_home], _navigator.Pages);
    }

    [Fact]
    public void A_slow_guard_is_asked_once_however_often_back_is_pressed()
    {
        var page = new Saving();
        _ui.Run(() => _navigator.Push(new Page()));
        _ui.Run(() => _navigator.Push(page));

        _ui.PressKey(Key.Back);
        _ui.PressKey(Key.Back);
        _ui.Run(() => page.Saved.SetResult(true));

        Assert.Equal((1, 2), (page.Asked, _navigator.Pages.Count));
    }

    [Fact]
    public void Replace_go_home_and_reset_close_pages_without_asking()
    {
        _ui.Run(() => _navigator.Push(new Draft()));
        _ui.Run(() => _navigator.Replace<Question>("a"));
        _ui.Run(() => _navigator.Push(new Draft()));
        Assert.Equal(3, _navigator.Pages.Count);

        _ui.Run(_navigator.GoHome);
        _journal.Expect("a cancelled", "a disposed", "session disposed");
        _ui.Run(() => _navigator.Reset<Question>("b"));

        Assert.IsType<Question>(Assert.Single(_navigator.Pages));
        Assert.True(_home.Closing.IsCancellationRequested);
        Assert.Null(_home.Screen);
    }

    [Fact]
    public void Work_that_ends_after_its_page_has_closed_cannot_navigate_and_is_no_error()
    {
        var gate = new TaskCompletionSource();
        var page = new Page();
        page.Content = new Button("Pay", async () =>
        {
            await gate.Task;
            page.Navigator.Push<Question>("receipt");
        });
        _ui.Run(() => _navigator.Push(page));
        _ui.Tap("Pay");
        _ui.PressKey(Key.Back);

        _ui.Run(gate.SetResult);

        Assert.Equal([_home], _navigator.Pages);
    }

    [Fact]
    public void A_constructor_that_throws_leaves_the_stack_alone_and_its_scope_is_disposed()
    {
        Assert.Throws<ArgumentException>(() => _navigator.Push<Question>(""));

        _journal.Expect("session disposed");
        Assert.Equal([_home], _navigator.Pages);
    }

    [Fact]
    public void Pushing_without_end_or_pushing_an_open_page_is_refused()
    {
        Assert.Contains(
            "a widget has one parent",
            Assert.Throws<InvalidOperationException>(() => _navigator.Push(_home)).Message
        );
        for (var open = 1; open < Navigator.MaxPages; open++)
        {
            _navigator.Push(new Page());
        }

        Assert.Contains(
            "64 pages are open",
            Assert.Throws<InvalidOperationException>(() => _navigator.Push<Question>("x")).Message
        );
        _journal.Expect("x cancelled", "x disposed", "session disposed");
    }

    [Fact]
    public void A_double_tap_opens_one_page_and_presses_nothing_that_slides_in()
    {
        _home.Content = new Button("Open", () =>
            _navigator.Push(new Page { Content = new Button("Erase", () => _journal.Add("erase")) })
        );
        _ui.Settle();

        for (var tap = 0; tap < 3; tap++)
        {
            _ui.Press(new Point(200, 160));
            _ui.Release();
        }

        _ui.Settle();
        _journal.Expect();
        Assert.Equal(2, _navigator.Pages.Count);
    }

    [Fact]
    public void A_dialog_cancels_the_press_beneath_it_and_a_tap_beside_it_only_closes_it()
    {
        _ui.Press(new Point(120, 20));
        var dialog = _navigator.Push(new MessageDialog("Too hot"));
        _ui.Release();

        Assert.Equal(
            "Cannot touch Page > Button \"Home\": MessageDialog lies over it.",
            Assert.Throws<UiTestException>(() => _ui.Tap("Home")).Message
        );
        _ui.Tap(new Point(120, 20));

        _journal.Expect();
        Assert.True(dialog.Closing.IsCancellationRequested);
    }

    [Fact]
    public void The_shell_stays_across_pages_hears_their_keys_and_makes_way_for_a_full_screen_page()
    {
        var bar = new Box(Red) { Height = 24 };
        _ui.Screen.Shell = new Shell
        {
            Top = bar,
            Bottom = new Box(Blue) { Height = 16 },
        };
        _ui.Screen.Shell.KeyDown += (_, key) => _journal.Add($"{key.Key}");

        var page = _navigator.Push(new Page());
        _ui.PressKey(Key.F1);
        Assert.Equal((new Rect(0, 24, 240, 280), Red), (page.ScreenBounds, _ui.Capture()[new(120, 23)]));
        _journal.Expect("F1");

        var full = _navigator.Push(new Page { Kind = PageKind.FullScreen });
        _ui.Settle();
        Assert.Equal((new Rect(0, 0, 240, 320), false), (full.ScreenBounds, bar.IsShown));
        _ui.Run(full.Close);
        Assert.True(bar.IsShown);
        Assert.Equal(["attached"], bar.Lifetime);
    }

    [Fact]
    public void A_slide_takes_the_themes_time_and_with_none_there_is_one_frame()
    {
        var page = _navigator.Push(new Page { Transition = Transition.Slide });
        _ui.Advance(Ms(100));
        Assert.InRange(page.ScreenBounds.X, 20, 60);
        Assert.Equal(page.ScreenBounds.X, _home.ScreenBounds.Right);
        _ui.Advance(Ms(120));
        Assert.Equal((0, false), (page.ScreenBounds.X, _home.IsShown));

        _ui.Run(() => _ui.Screen.Theme = Theme.Dark with { Motion = TimeSpan.Zero });
        var frames = _ui.Screen.FrameCount;
        _ui.Run(page.Close);

        Assert.Equal((frames + 1, 0), (_ui.Screen.FrameCount, _home.ScreenBounds.X));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Random_navigation_from_any_handler_keeps_the_glass_right_and_leaves_nothing_behind(int seed)
    {
        var random = new Random(seed);
        var made = new List<Page>();
        _ui.Screen.Shell = new Shell { Top = new TitleBar("Shell") };
        for (var step = 0; step < 300; step++)
        {
            Navigate();
            _ui.Advance(Ms(random.Next(150)));
            _ui.VerifyGlass();
        }

        _ui.Settle();
        Assert.All(made, page =>
            Assert.Equal(
                (_navigator.Pages.Contains(page), page.Screen is null),
                (page.Screen is not null, page.ClosedAsync().IsCompleted)
            )
        );
        Assert.All(_navigator.Pages.Where(page => page.IsShown), page =>
            Assert.True(new Rect(_ui.Screen.Size).Contains(page.ScreenBounds))
        );
        Assert.False(_navigator.Current.IsCovered);

        void Navigate()
        {
            Action navigate = random.Next(12) switch
            {
                < 4 => () => _navigator.Push(Make()),
                4 => () => _navigator.Replace(Make()),
                < 8 => () => _navigator.BackAsync(),
                8 => () => _navigator.Pages.Skip(1).ElementAtOrDefault(random.Next(3))?.Close(),
                9 => () => _ui.Screen.Rotation = (Rotation)(90 * random.Next(4)),
                10 => () => _ui.Screen.Content = Make(),
                _ => _navigator.GoHome,
            };
            navigate();
        }

        Page Make()
        {
            var page = new Page
            {
                Kind = (PageKind)random.Next(4),
                Transition = random.Next(2) == 0 ? null : (Transition)random.Next(4),
                Header = new TitleBar($"{made.Count}"),
                Content = new Button("Button"),
            };
            if (random.Next(6) == 0)
            {
                page.Closing.Register(() => _navigator.Push(Make()));
            }

            made.Add(page);
            return page;
        }
    }

    private sealed class Session(Journal journal) : IAsyncDisposable
    {
        public ValueTask DisposeAsync()
        {
            journal.Add("session disposed");
            return default;
        }
    }

    private sealed class Question : Page<int?>, IDisposable
    {
        private readonly Action _noteDisposal;

        public Question(Session session, Journal journal, string text)
        {
            ArgumentException.ThrowIfNullOrEmpty(text);
            Session = session;
            Content = new Button(text, () => Close(12));
            _noteDisposal = () => journal.Add($"{text} disposed");
            Closing.Register(() => journal.Add($"{text} cancelled"));
        }

        public Session Session { get; }

        public void Dispose() => _noteDisposal();
    }

    private sealed class Saving : Page
    {
        public TaskCompletionSource<bool> Saved { get; } = new();

        public int Asked { get; private set; }

        protected override Task<bool> CanLeaveAsync()
        {
            Asked++;
            return Saved.Task;
        }
    }

    private sealed class Draft : Page
    {
        protected override Task<bool> CanLeaveAsync() =>
            Navigator.Push(new MessageDialog("Unsaved", confirm: "Discard", cancel: "Keep")).ResultAsync();
    }
}
