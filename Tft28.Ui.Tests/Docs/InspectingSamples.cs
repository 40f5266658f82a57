namespace Tft28.Ui.Tests.Docs;

public class InspectingSamples
{
    [Fact]
    public void A_recorded_story_sets_the_kettle_going()
    {
        var kettle = new KettlePage();

        using var ui = UiHarness.Show(kettle);
        ui.Replay("Boil.tft28rec");
        Assert.Equal("Heating to 80 °C", kettle.Status.Text);
    }

    [Fact]
    public void A_widget_of_ones_own_adds_its_properties() =>
        Assert.Equal(
            [("Litres", "1.2"), ("Fill", "Accent"), ("Room", "0.5")],
            new WaterLevel { Litres = 1.2 }.ListProperties()
        );
}

internal sealed class WaterLevel : Widget
{
    private const double Capacity = 1.7;

    public double Litres
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    public Brush Fill
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Accent;

    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Litres).Add(Fill).Add(Capacity - Litres, "Room");

    protected override Size Measure(Constraints limits) => new(40, 8);

    protected override void Paint(Painter painter)
    {
        painter.FillRoundRect(LocalBounds, 4, Theme.Control);
        var water = LocalBounds with { Width = (int)(Bounds.Width * Litres / Capacity) };
        painter.FillRoundRect(water, 4, Fill.ColorIn(Theme));
    }
}

internal sealed class KettlePage : Page
{
    public KettlePage()
    {
        Slider.ValueChanged += (_, _) => Target.Value = Slider.Value;
        Start.Clicked += (_, _) => Status.Text = $"Heating to {Slider.Value} °C";
        Scanned += (_, tea) => Status.Text += $", {tea}";
        Header = new TitleBar("Kettle");
        Content = new Column
        {
            new Card { Target, Slider },
            new WaterLevel { Litres = 1.2, Margin = new(8, 4) },
            Status,
            Start,
        };
    }

    public Readout Target { get; } =
        new()
        {
            Caption = "Target",
            Unit = "°C",
            Decimals = 0,
            Value = 60,
            UpdateInterval = TimeSpan.Zero,
        };

    public Slider Slider { get; } =
        new()
        {
            Minimum = 40,
            Maximum = 100,
            Step = 5,
            Value = 60,
        };

    public Label Status { get; } =
        new("Ready")
        {
            Name = "status",
            Grow = 1,
            TextAlignment = Align.Center,
            VerticalAlignment = Align.Center,
        };

    public Button Start { get; } = new("Start") { Kind = ButtonKind.Primary };
}

internal static class SecretReplaySample
{
    public static void Replay(UiHarness ui, string path)
    {
        void EnterPin()
        {
            ui.Type("72");
            ui.PressKey(Key.Enter);
        }

        ui.Replay(path, enterSecret: EnterPin);
    }
}
