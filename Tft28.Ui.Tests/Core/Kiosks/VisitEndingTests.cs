using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Core;

/// <summary>Ways in which an application could leave something behind, or keep a visit going.</summary>
public sealed class VisitEndingTests : IDisposable
{
    private readonly UiHarness _ui = UiHarness.Host(services =>
        services
            .AddTft28Ui()
            .UseHomePage(_ => new TextPage("Welcome"))
            .UseVisits<CountdownDialog>(
                new()
                {
                    Timeout = Ms(1000),
                    Countdown = Ms(1000),
                    LongestHold = Ms(2000),
                }
            )
    );

    private Navigator Navigator => _ui.Screen.Navigator;

    public void Dispose() => _ui.Dispose();

    [Theory]
    [InlineData("reset")]
    [InlineData("content")]
    [InlineData("reset and go on")]
    public void A_visitors_page_that_takes_the_attract_pages_place_goes_after_the_time_out(string how)
    {
        Open(new Page());
        _ui.Run(() =>
        {
            if (how == "content")
            {
                _ui.Screen.Content = new TextPage("Receipt");
            }
            else
            {
                Navigator.Reset<TextPage>("Receipt");
            }
        });
        if (how == "reset and go on")
        {
            Open(new Page());
        }

        _ui.Advance(Ms(2500));

        Assert.Equal("Welcome", _ui.Find<Label>().Text);
    }

    [Fact]
    public void A_first_page_that_is_set_outside_a_visit_is_the_attract_page_from_then_on()
    {
        Open(new Page());
        _ui.Run(() => Navigator.Reset<TextPage>("Receipt"));
        _ui.Run(() => Navigator.Reset<TextPage>("Out of order"));

        Open(new Page());
        _ui.Advance(Ms(2500));

        Assert.Equal("Out of order", _ui.Find<Label>().Text);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_service_that_retries_or_reports_for_ever_cannot_keep_a_visit_going(bool holds)
    {
        var visit = Open(new Page());

        for (var i = 0; i < 9; i++)
        {
            _ui.Run(() =>
            {
                if (holds)
                {
                    visit.Hold();
                }
                else
                {
                    visit.InvokeAsync(_ => { });
                }
            });
            Assert.False(visit.Ending.IsCancellationRequested && i < 7);
            _ui.Advance(Ms(500));
        }

        Assert.True(visit.Ending.IsCancellationRequested);
    }

    [Fact]
    public void A_visitor_who_comes_back_after_a_service_has_closed_the_last_countdown_can_go_on()
    {
        var visit = Open(new Page());
        visit.Hold();
        _ui.Advance(Ms(3300));
        _ui.Run(() => visit.InvokeAsync(navigator => navigator.Replace<TextPage>("Paid")));

        _ui.Tap(new Point(100, 100));
        _ui.Advance(Ms(800));

        Assert.Equal("Paid", _ui.Find<Label>().Text);
    }

    [Fact]
    public void A_toast_that_a_page_shows_as_it_closes_is_not_left_for_the_next_visitor()
    {
        var page = new Page();
        var visit = Open(page);
        page.Closing.Register(() => new Toast("Draft saved").Show(_ui.Screen));

        _ui.Run(visit.End);

        Assert.Empty(_ui.Screen.Overlays);
    }

    [Fact]
    public void A_page_that_is_opened_as_the_visit_ends_goes_too_and_so_do_the_visits_toasts()
    {
        var visit = Open(new Page());
        _ui.Run(() => new Toast("Card accepted").Show(_ui.Screen));
        visit.Ending.Register(() => Navigator.Push<TextPage>("Payment cancelled"));

        _ui.Run(visit.End);

        Assert.Equal((0, 1, null), (_ui.Screen.Overlays.Count, Navigator.Pages.Count, _ui.Screen.Visit));
    }

    [Fact]
    public void A_pin_check_that_is_cut_short_does_not_buzz_at_the_next_visitor()
    {
        var lockout = new PinLockout();
        var sounds = new List<Feedback>();
        var visit = Open(
            new Page
            {
                Content = new PinPad(lockout, (_, token) => new TaskCompletionSource<bool>().Task.WaitAsync(token)),
            }
        );
        _ui.Type("1234");
        _ui.Tap("Done");
        _ui.Screen.FeedbackWanted += (_, kind) => sounds.Add(kind);

        _ui.Run(visit.End);

        Assert.Equal((1, 0), (lockout.Failures, sounds.Count));
    }

    private Visit Open(Page page)
    {
        _ui.Run(() => Navigator.Push(page));
        return _ui.Screen.Visit;
    }

    private sealed class TextPage : Page
    {
        public TextPage(string text) => Content = new Label(text);
    }
}
