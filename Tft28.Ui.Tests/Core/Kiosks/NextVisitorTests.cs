using System.Globalization;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Core;

/// <summary>When a kiosk takes the person before it for a new one, and when it must not.</summary>
public sealed class NextVisitorTests : IDisposable
{
    private readonly Journal _journal = [];
    private readonly UiHarness _ui;
    private bool _attractPageListens = true;

    public NextVisitorTests() =>
        _ui = UiHarness.Host(services =>
            services
                .AddTft28Ui()
                .UseHomePage(_ => CreateAttractPage())
                .UseVisits<CountdownDialog>(new() { Timeout = Ms(2000), Countdown = Ms(2000) })
        );

    private Navigator Navigator => _ui.Screen.Navigator;

    public void Dispose() => _ui.Dispose();

    [Theory]
    [InlineData("page")]
    [InlineData("dialog")]
    [InlineData("countdown")]
    [InlineData("page over one that listens")]
    [InlineData("page in the attract page's place")]
    public void A_scan_that_the_visitors_page_does_not_take_starts_a_new_visit(string onShow)
    {
        _ui.Run(() => _ui.Screen.Culture = Phrases.German);
        var old = Open(
            onShow switch
            {
                "dialog" => new MessageDialog("Hello, Ada"),
                "page over one that listens" => Listening(),
                _ => new Page(),
            }
        );
        if (onShow == "countdown")
        {
            _ui.Advance(Ms(2100));
        }
        else if (onShow == "page over one that listens")
        {
            Open(new Page());
        }
        else if (onShow == "page in the attract page's place")
        {
            _ui.Run(() => Navigator.Reset(_ => new Page()));
        }

        _ui.Scan("Grace");

        Assert.True(old.Ending.IsCancellationRequested);
        Assert.Equal("Hello, Grace", Assert.IsType<Label>(Navigator.Current.Content).Text);
        Assert.Equal(2, Navigator.Pages.Count);
        Assert.Equal(CultureInfo.InvariantCulture, _ui.Screen.Culture);
    }

    [Fact]
    public void A_page_that_handles_scans_keeps_its_visit_while_it_is_disabled()
    {
        var payment = Listening();
        var visit = Open(payment);
        _ui.Run(() => payment.IsEnabled = false);

        _ui.Scan("Grace");

        Assert.False(visit.Ending.IsCancellationRequested);
        Assert.Same(payment, Navigator.Current);
        _journal.Expect();
    }

    [Fact]
    public void A_card_that_is_read_again_while_it_is_held_there_keeps_its_visit_and_language()
    {
        _ui.Run(() => _ui.Screen.Culture = Phrases.German);
        _ui.Scan("Ada");
        var visit = _ui.Screen.Visit;

        for (var reading = 0; reading < 3; reading++)
        {
            _ui.Advance(Ms(1000));
            _ui.Scan("Ada");
        }

        Assert.Same(visit, _ui.Screen.Visit);
        Assert.Equal(Phrases.German, _ui.Screen.Culture);
    }

    [Theory]
    [InlineData("Grace", 0)]
    [InlineData("Ada", 3100)]
    public void Another_card_at_once_or_the_same_one_later_starts_a_new_visit(string card, int pause)
    {
        _ui.Scan("Ada");
        var old = _ui.Screen.Visit;
        _ui.Advance(Ms(pause));

        _ui.Scan(card);

        Assert.True(old.Ending.IsCancellationRequested);
        Assert.Equal($"Hello, {card}", Assert.IsType<Label>(Navigator.Current.Content).Text);
    }

    [Fact]
    public void A_card_that_is_presented_again_after_its_visit_has_ended_starts_a_new_one()
    {
        _ui.Scan("Ada");
        _ui.Run(_ui.Screen.Visit.End);
        var strangers = Open(new Page());

        _ui.Scan("Ada");

        Assert.True(strangers.Ending.IsCancellationRequested);
    }

    [Fact]
    public void A_page_that_handles_scans_gets_every_reading_of_one_code()
    {
        Open(Listening());

        _ui.Scan("tea");
        _ui.Scan("tea");

        _journal.Expect("tea", "tea");
    }

    [Fact]
    public void A_scan_for_the_visitors_own_page_answers_the_countdown()
    {
        var page = Listening();
        var visit = Open(page);
        _ui.Advance(Ms(3500));

        _ui.Scan("tea");
        _ui.Advance(Ms(1500));

        _journal.Expect("tea");
        Assert.Same(visit, _ui.Screen.Visit);
        Assert.Same(page, Navigator.Current);
    }

    [Fact]
    public void Typing_on_into_a_field_answers_the_countdown()
    {
        var field = new TextField();
        var page = new Page { Content = field };
        Open(page);
        _ui.TurnTo(field);
        _ui.Type("64");
        _ui.Advance(Ms(2500));

        _ui.Type("05");

        Assert.Equal("6405", field.Text);
        Assert.Same(page, Navigator.Current);
    }

    [Fact]
    public void A_scan_that_nothing_takes_does_not_prolong_a_visit()
    {
        _attractPageListens = false;
        _ui.Run(Open(new Page()).End);
        Open(new Page());
        _ui.Advance(Ms(1500));

        _ui.Scan("Grace");
        _ui.Advance(Ms(600));

        Assert.IsType<CountdownDialog>(Navigator.Current);
    }

    [Fact]
    public void A_page_that_closes_by_itself_under_the_countdown_does_not_answer_it()
    {
        var visit = Open(new Page());
        var upper = new Page();
        Open(upper);
        _ui.Advance(Ms(3000));

        _ui.Run(upper.Close);
        _ui.Advance(Ms(1100));

        Assert.True(visit.Ending.IsCancellationRequested);
    }

    [Theory]
    [InlineData("answer")]
    [InlineData("dialog")]
    [InlineData("keyboard")]
    [InlineData("language")]
    public void A_page_that_serves_the_attract_page_leaves_it_as_it_is_until_the_time_out(string kind)
    {
        var attract = Navigator.Current;
        if (kind == "keyboard")
        {
            _ui.Tap(_ui.Find<TextField>());
            _ui.Tap("Done");
        }
        else if (kind == "answer")
        {
            var question = new Page<int>();
            Open(question);
            _ui.Run(() => question.Close(3));
        }
        else
        {
            Open(kind == "dialog" ? new MessageDialog("Help") : new Page());
            _ui.Run(() => _ui.Screen.Culture = kind == "language" ? Phrases.German : _ui.Screen.Culture);
            _ui.PressKey(Key.Back);
        }

        Assert.Same(attract, Navigator.Current);
        _ui.Advance(Ms(2100));
        Assert.NotSame(attract, Navigator.Current);
    }

    [Fact]
    public void An_attract_page_can_open_one_page_after_another_for_the_same_visitor()
    {
        var attract = Navigator.Current;
        var terms = new Page();
        var shop = new Page();
        _ui.Run(() => _ui.Screen.Culture = Phrases.German);
        _ui.Run(() =>
            attract.RunAndReport(async () =>
            {
                await attract.Navigator.Push(terms).ClosedAsync();
                attract.Navigator.Push(shop);
            })
        );

        _ui.Run(terms.Close);

        Assert.Equal([attract, shop], Navigator.Pages);
        Assert.Equal(Phrases.German, _ui.Screen.Culture);
    }

    private Page CreateAttractPage()
    {
        var page = new Page { Content = new TextField() };
        if (_attractPageListens)
        {
            page.Scanned += (_, name) => page.Navigator.Push(new Page { Content = new Label($"Hello, {name}") });
        }

        return page;
    }

    private Page Listening()
    {
        var page = new Page();
        page.Scanned += (_, code) => _journal.Add(code);
        return page;
    }

    private Visit Open(Page page)
    {
        _ui.Run(() => Navigator.Push(page));
        return _ui.Screen.Visit;
    }
}
