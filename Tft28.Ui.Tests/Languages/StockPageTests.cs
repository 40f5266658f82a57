using System.Reflection;
using Tft28.Ui.Storage;
using Tft28.Ui.Tests.Storing.Kilns;

namespace Tft28.Ui.Tests.Languages;

public sealed class StockPageTests
{
    private const string Pin = "90817263";

    public static TheoryData<string> Languages => [.. StockLanguage.All.Select(each => each.Culture.Name)];

    [Theory]
    [MemberData(nameof(Languages))]
    public void Every_stock_page_passes_the_audit_both_ways_up(string language)
    {
        using var tour = new Tour(new(language));

        tour.Walk(VisitUsers, VisitWidgets, VisitCalibration, VisitAlarms, VisitRecipes, SystemTour.Visit, VisitTrail);

        var pages = SourceKeys
            .Packages.Skip(1)
            .SelectMany(package => Assembly.Load(package).GetTypes())
            .Where(type => type.IsSubclassOf(typeof(Page)));
        var missed = pages.Except([.. tour.Opened, typeof(CountdownDialog)]);
        tour.Findings.AddRange(missed.Select(page => $"The tour does not open {page.Name}."));
        Assert.True(tour.Findings.Count == 0, string.Join('\n', tour.Findings.Distinct()));
    }

    [Fact]
    public void Every_stock_page_passes_the_audit_when_it_is_scaled_to_320x480()
    {
        using var tour = new Tour(Phrases.German, PanelModels.St7796);

        tour.Walk(VisitUsers, VisitWidgets, VisitCalibration, VisitAlarms, VisitRecipes, SystemTour.Visit, VisitTrail);

        Assert.True(tour.Findings.Count == 0, string.Join('\n', tour.Findings.Distinct()));
    }

    /// <summary>It needs a kiosk, where the other pages would time out.</summary>
    [Fact]
    public void The_countdown_of_a_visit_passes_the_audit_in_every_language()
    {
        var options = new HarnessOptions { Localizer = new Phrases() };
        using var ui = Storing.UsersRig.StartOven(isKiosk: true, harness: options);
        ui.Tap("Start");
        ui.Advance(new VisitOptions().Timeout + Ms(500));
        ui.Find<CountdownDialog>();

        var variants = new ScreenVariants
        {
            Themes = [ui.Theme],
            Cultures = [.. StockLanguage.All.Select(language => language.Culture)],
        };
        ui.Across(_ => ui.Audit(), variants);
    }

    private static void VisitUsers(Tour tour)
    {
        var ui = tour.Ui;
        tour.Open<UsersPage>();
        tour.Visit("Choose a PIN");
        EnterPin("1");
        EnterPin(Pin);
        EnterPin("554433");
        ui.Run(ui.Screen.Navigator.GoHome);
        ui.Run(() => tour.Get<Users>().AddAsync("Ada", AccessLevel.Administrator, Pin));
        ui.Run(() => tour.Get<Users>().AddAsync("Never", AccessLevel.Supervisor, Pin));
        tour.Open(() => new Page { RequiredLevel = AccessLevel.Operator });
        ui.Find("Never");
        tour.Tap("Ada");
        EnterPin("1111");
        ui.Run(ui.Screen.Navigator.GoHome);
        ui.LogIn(AccessLevel.Administrator, "Ada");

        tour.Open<AccountPage>();
        tour.Visit("Users");
        tour.Visit("Never");
        tour.Visit("Remove");
        tour.Tap("Cancel");
        tour.Visit("Supervisor");
        tour.Back();
        tour.Back();
        tour.Visit("Add");
        tour.Tap("Name");
        tour.Enter("Ada");
        tour.Audit();

        void EnterPin(string pin)
        {
            tour.Enter(pin);
            tour.Wait(0.4);
            tour.Audit();
        }
    }

    private static void VisitWidgets(Tour tour)
    {
        var setPoint = new SetPoint("T1") { Unit = "°C", Maximum = 1300 };
        var inputs = new Column
        {
            setPoint,
            new TextField { Name = "Field" },
            new Dropdown<string> { Items = ["Never"] },
            new Dropdown<string>
            {
                Name = "Searched",
                Items = ["Never"],
                IsSearchable = true,
            },
        };
        tour.Open(() => new Page { Content = new ScrollView { Content = inputs } });
        tour.Visit("T1");
        tour.Enter("9999");
        tour.Audit();
        tour.Back();
        tour.Visit("Field");
        tour.Back();
        tour.Tap("Searched");
        tour.Ui.Type("x");
        tour.Audit();

        var old = new Readout("T2") { Value = 1, StaleAfter = Ms(100) };
        var meters = new Column
        {
            new Readout("T1"),
            old,
            new Readout("T3") { Value = double.PositiveInfinity },
            new BarMeter("T4") { Value = -1 },
        };
        tour.Open(() => new Page { Content = new ScrollView { Content = meters } });
        tour.Wait(1);
        tour.Audit();
        tour.Open(() => new Page { Content = new NumberPad() });
        tour.Open(() => new Page { Content = new DurationPicker() });

        var feed = new Feed(tour.Ui.Time);
        feed.Write(20);
        var trend = new TrendChart
        {
            Series = [new("T1", feed)],
            ShowsStatistics = true,
            IsInteractive = true,
        };
        tour.Open(() => new Page { Content = trend });
        tour.Ui.Tap(trend);
        tour.Audit();
    }

    /// <summary>Turning the picture would start the attempt again, so each orientation has a page of its own.</summary>
    private static void VisitCalibration(Tour tour)
    {
        var ui = tour.Ui;
        foreach (var rotation in new[] { Rotation.Clockwise90, Rotation.None })
        {
            var page = new CalibrationPage();
            var cross = default(Point);
            page.TargetShown += (_, target) => cross = target.Position;
            ui.Run(ui.Screen.Navigator.GoHome);
            ui.Run(() => ui.Screen.Rotation = rotation);
            ui.Run(() => ui.Screen.Navigator.Push(page));
            tour.AuditAsItIs();
            Touch(5, () => new Point(9, 9));
            Touch(6, () => cross);
            Touch(1, () => cross);
            ui.Find("Touch calibrated");
        }

        void Touch(int times, Func<Point> point)
        {
            for (var i = 0; i < times; i++)
            {
                ui.Tap(point());
                tour.Wait(0.35);
            }

            tour.AuditAsItIs();
        }
    }

    private static void VisitAlarms(Tour tour)
    {
        var ui = tour.Ui;
        var alarms = tour.Get<AlarmCenter>();
        var list = new AlarmList(alarms) { ShelveTimes = [TimeSpan.FromMinutes(90), TimeSpan.FromHours(8)] };
        tour.Open(() => new Page { Content = list });
        ui.Run(() => alarms.Define("T1", Severity.Critical, latches: true).Raise("251 °C"));
        ui.Run(() => alarms.Define("T2", Severity.Warning).Raise("No data"));
        tour.Visit("T1");
        tour.Back();
        tour.Visit("T2");
        tour.Visit("Shelve");
        ui.Tap(ui.FindAll<Control>().Last(control => !control.IsCovered));
        tour.Audit();

        var banner = new AlarmBanner(alarms);
        ui.Run(() => ui.Screen.Overlays.Add(banner));
        tour.Audit();
        ui.Run(() => ui.Screen.Overlays.Remove(banner));

        tour.Wait(7);
        tour.Open<AlarmLogPage>();
        tour.Visit("Filter");
        tour.Visit("Severity");
        tour.Visit("Warning or worse");
        tour.Visit("Event");
        tour.Visit("Acknowledged");
    }

    private static void VisitRecipes(Tour tour)
    {
        tour.Open(() =>
            new RecipesPage<Firing>(tour.Get<Recipes<Firing>>())
            {
                Create = () => new(800),
                Edit = recipe => Task.FromResult(recipe.Value),
            }
        );
        tour.Visit("More");
        tour.Visit("Delete");
        tour.Tap("Cancel", "Add");
        tour.Enter("Bisque");
        tour.Audit();
    }

    /// <summary>Last, so that it holds what the other pages have done.</summary>
    private static void VisitTrail(Tour tour)
    {
        tour.Wait(7);
        tour.Open<AuditPage>();
        tour.Ui.Tap(new Point(120, 70));
        tour.Audit();
        tour.Visit("OK", "Go to date");
    }
}
