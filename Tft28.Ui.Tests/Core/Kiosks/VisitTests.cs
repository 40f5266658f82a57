using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Core;

public sealed class VisitTests : IDisposable
{
    private readonly Journal _journal = [];
    private readonly UiHarness _ui;
    private readonly Visits _visits;

    public VisitTests()
    {
        _ui = UiHarness.Host(services =>
            services
                .AddSingleton(_journal)
                .AddScoped<Basket>()
                .AddTft28Ui()
                .UseHomePage<AttractPage>()
                .UseVisits<CountdownDialog>(
                    new()
                    {
                        Timeout = Ms(2000),
                        Countdown = Ms(3000),
                        LongestHold = Ms(6000),
                    }
                )
        );
        _visits = _ui.Services.GetRequiredService<Visits>();
    }

    private Page Current => _ui.Screen.Navigator.Current;

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void Inactivity_brings_a_countdown_and_then_a_new_attract_page_with_pages_and_scope_disposed_in_order()
    {
        var attract = Current;
        _ui.Tap("Start");
        var first = (ShopPage)Current;
        _ui.Tap("More");
        Assert.Same(first.Basket, ((ShopPage)Current).Basket);

        _ui.Advance(Ms(1700));
        Assert.IsType<ShopPage>(Current);
        _ui.Advance(Ms(1200));
        _ui.Find("Starting over in 2 s");
        _ui.MatchSnapshot("countdown");
        _ui.Advance(Ms(2000));

        Assert.NotSame(attract, Assert.IsType<AttractPage>(Assert.Single(_ui.Screen.Navigator.Pages)));
        _journal.Expect("visit ending", "page disposed", "page disposed", "basket disposed");
        Assert.Null(_visits.Current);
        _ui.Advance(Ms(2500));
        Assert.Equal(Clock.Never, _ui.Screen.Loop.Step());
    }

    [Theory]
    [InlineData("button")]
    [InlineData("beside")]
    [InlineData("knob")]
    [InlineData("service")]
    public void Answering_the_countdown_gives_the_whole_time_again(string how)
    {
        _ui.Tap("Start");
        var visit = _visits.Current;
        _ui.Advance(Ms(4500));

        Action answer = how switch
        {
            "button" => () => _ui.Tap("Continue"),
            "beside" => () => _ui.Tap(new Point(120, 310)),
            "knob" => () =>
            {
                _ui.PressKey();
                _ui.PressKey();
            },
            _ => () => visit.InvokeAsync(_ => { }),
        };
        answer();
        _ui.Advance(Ms(1800));
        Assert.IsType<ShopPage>(Current);
        _ui.Advance(Ms(400));

        Assert.Equal((typeof(CountdownDialog), visit), (Current.GetType(), _visits.Current));
    }

    [Fact]
    public void Nothing_of_one_visit_is_reachable_in_the_next()
    {
        var (kept, remains) = VisitAndLeaveTraces();

        _ui.Tap("Start");
        GC.Collect();

        Assert.All(remains, trace => Assert.False(trace.IsAlive, $"{trace.Target} is alive"));
        Assert.Equal(("", "", 0), (_ui.Screen.Culture.Name, _ui.Find<TextField>().Value, _ui.Screen.Overlays.Count));
        Assert.NotSame(kept, _visits.Current);
    }

    [Fact]
    public async Task A_late_result_never_reaches_the_next_visitor_nor_can_the_old_visit_end_or_hold_the_new()
    {
        _ui.Tap("Start");
        var old = _visits.Current;
        var queued = old.InvokeAsync(navigator => navigator.Push(new Page()));
        old.End();
        _ui.Tap("Start");

        var late = old.InvokeAsync(navigator => navigator.Push(new Page()));
        old.End();
        using var hold = old.Hold();
        _ui.Advance(Ms(2100));

        Assert.Equal((false, false, true), (await queued, await late, old.Ending.IsCancellationRequested));
        Assert.Equal(
            [typeof(AttractPage), typeof(ShopPage), typeof(CountdownDialog)],
            _ui.Screen.Navigator.Pages.Select(page => page.GetType())
        );
    }

    [Fact]
    public async Task A_service_on_another_thread_wakes_the_screen_and_starts_a_visit_in_place_of_the_last()
    {
        _ui.Run(() => _ui.Screen.IsAsleep = true);

        var starts = await Task.Run(() => new[] { _visits.StartAsync<ShopPage>(), _visits.StartAsync<ShopPage>() });
        _ui.Settle();

        Assert.Equal(
            (false, 2, await starts[1]),
            (_ui.Screen.IsAsleep, _ui.Screen.Navigator.Pages.Count, _visits.Current)
        );
        _journal.Expect("visit ending", "page disposed", "basket disposed");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_commands_refusal_is_shown_and_sounded_to_its_own_visitor_only(bool leaves)
    {
        var answer = new TaskCompletionSource();
        var sounds = new List<Feedback>();
        _ui.Screen.FeedbackWanted += (_, kind) => sounds.Add(kind);
        _ui.Run(() => _ui.Screen.Navigator.Push(new Page { Content = new Switch { Command = (_, _) => answer.Task } }));
        _ui.Tap(_ui.Find<Switch>());
        if (leaves)
        {
            _ui.Run(_visits.Current.End);
            _ui.Tap("Start");
        }

        _ui.Run(() => answer.SetException(new CommandRefusedException("Ada's card is blocked")));

        Assert.Equal((!leaves, !leaves), (_ui.Screen.Overlays.Count > 0, sounds.Contains(Feedback.Refusal)));
    }

    [Fact]
    public void A_hold_stops_the_time_out_until_it_is_let_go_but_not_for_ever()
    {
        _ui.Tap("Start");
        var hold = _visits.Current.Hold();
        _ui.Advance(Ms(5000));
        hold.Dispose();
        _ui.Advance(Ms(1900));
        Assert.IsType<ShopPage>(Current);

        _ui.Tap(new Point(120, 300));
        _visits.Current.Hold();
        _ui.Advance(Ms(7900));
        Assert.IsType<ShopPage>(Current);
        _ui.Advance(Ms(3200));

        Assert.IsType<AttractPage>(Current);
    }

    [Fact]
    public void Going_back_ends_the_visit_and_takes_what_is_left_on_the_attract_page_with_it()
    {
        var attract = Current;
        _ui.Tap("Deutsch");
        _ui.Tap("Start");

        _ui.PressKey(Key.Back);
        _journal.Expect("visit ending", "page disposed", "basket disposed");

        Assert.Equal((false, CultureInfo.InvariantCulture), (attract == Current, _ui.Screen.Culture));
    }

    [Fact]
    public void A_language_that_was_chosen_with_no_visit_goes_too()
    {
        _ui.Tap("Deutsch");

        _ui.Advance(Ms(2100));

        Assert.Equal(CultureInfo.InvariantCulture, _ui.Screen.Culture);
    }

    [Fact]
    public void Outside_a_visit_there_is_none_to_take()
    {
        using var scope = _ui.Services.CreateScope();

        Assert.StartsWith(
            "Only the pages of a visit",
            Assert.Throws<InvalidOperationException>(scope.ServiceProvider.GetService<Visit>).Message
        );
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private (Visit Kept, WeakReference[] Remains) VisitAndLeaveTraces()
    {
        _ui.Tap("Deutsch");
        _ui.Tap("Start");
        var page = (ShopPage)Current;
        var visit = _visits.Current;
        _ui.Tap(_ui.Find<TextField>());
        _ui.Type("Ada");
        _ui.Tap("Done");
        _ui.Run(() => new Toast("Hello, Ada").Show(_ui.Screen, TimeSpan.FromHours(1)));
        WeakReference[] remains =
        [
            new(page),
            new(page.Basket),
            new(_ui.Find<TextField>().Value),
            new(_ui.Find<Toast>()),
        ];
        _ui.Advance(Ms(2100));
        _ui.Tap("Finish");
        return (visit, remains);
    }

    private sealed class Basket(Journal journal, Visit visit) : IDisposable
    {
        private readonly CancellationTokenRegistration _ending = visit.Ending.Register(() =>
            journal.Add("visit ending")
        );

        public void Dispose()
        {
            _ending.Dispose();
            journal.Add("basket disposed");
        }
    }

    private sealed class AttractPage : Page
    {
        public AttractPage() =>
            Content = new Column
            {
                new Button("Start", () => Navigator.Push<ShopPage>()),
                new Button("Deutsch", () => Screen.Culture = Phrases.German),
            };
    }

    private sealed class ShopPage : Page, IDisposable
    {
        private readonly Journal _journal;

        public ShopPage(Basket basket, Journal journal)
        {
            Basket = basket;
            _journal = journal;
            Content = new Column { new TextField("Name"), new Button("More", () => Navigator.Push<ShopPage>()) };
        }

        public Basket Basket { get; }

        public void Dispose() => _journal.Add("page disposed");
    }
}
