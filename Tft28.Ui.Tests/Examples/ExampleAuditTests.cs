using Gallery;
using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Tests.Programs;

/// <summary>The kiosk and the bench supply are audited along their stories, in their look tests.</summary>
public sealed class ExampleAuditTests : IDisposable
{
    private readonly ServiceProvider _services;
    private readonly UiHarness _ui;

    public ExampleAuditTests()
    {
        _services = new ServiceCollection().AddSingleton(_ => _ui.Screen).BuildServiceProvider();
        _ui = UiHarness.Show<HomePage>(
            new() { Services = _services, Theme = Theme.Dark with { Motion = TimeSpan.Zero } }
        );
    }

    public static TheoryData<string> Sections => [.. Catalogue.Sections.Select(section => section.Name)];

    public void Dispose()
    {
        _ui.Dispose();
        _services.Dispose();
    }

    [Fact]
    public void Hello_passes_the_audit()
    {
        _ui.Run(() => _ui.Screen.Navigator.Reset<Hello.CounterPage>());

        Audit();
    }

    [Fact]
    public void The_gallerys_own_pages_pass_the_audit()
    {
        Audit();
        _ui.Tap("Settings");
        Audit();
        _ui.Tap(_ui.Find<Dropdown<Rotation>>());
        Audit();
    }

    [Theory]
    [MemberData(nameof(Sections))]
    public void Every_exhibit_passes_the_audit(string section)
    {
        _ui.ScrollTo(_ui.Find(section));
        _ui.Tap(section);
        Audit();

        Assert.All(Catalogue.Sections.Single(each => each.Name == section).Exhibits, exhibit =>
        {
            Open(exhibit);
            Audit();
        });
    }

    [Theory]
    [InlineData("MessageDialog", "Erase")]
    [InlineData("Sheet", "Export")]
    [InlineData("Toast", "Save")]
    [InlineData("TextField", "Workshop")]
    [InlineData("Keyboard layout", "B8:27:EB:")]
    [InlineData("SetPoint", "Voltage")]
    public void What_an_exhibit_opens_passes_the_audit(string name, string opener)
    {
        Open(Catalogue.Sections.SelectMany(section => section.Exhibits).Single(exhibit => exhibit.Name == name));

        _ui.Tap(opener);

        Assert.Equal(3, _ui.Screen.Navigator.Pages.Count + _ui.Screen.Overlays.OfType<Toast>().Count());
        Audit();
    }

    [Fact]
    public void A_set_point_can_be_read_under_a_finger()
    {
        _ui.Run(() => _ui.Screen.Content = new Column { new SetPoint("Heat") { Unit = "°C" } });

        _ui.Press("Heat");

        _ui.Across(
            _ =>
            {
                Assert.True(_ui.Find<SetPoint>().IsPressed);
                _ui.Audit();
            },
            new() { Rotations = [Rotation.None] }
        );
    }

    private void Open(Exhibit exhibit) => _ui.Run(() => ((HomePage)_ui.Screen.Navigator.Pages[0]).Open(exhibit));

    private void Audit() => _ui.Across(_ => _ui.Audit());
}
