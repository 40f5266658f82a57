using Tft28.Ui.Benchmarks;

namespace Tft28.Ui.Tests.Programs;

public class SceneChartTests
{
    /// <summary>The chart in the docs is this snapshot, so it cannot fall behind the figures.</summary>
    [Fact]
    public void The_docs_chart_shows_the_present_bus_times_beside_lvgls()
    {
        var grid = new Grid { Columns = [Track.Auto, Track.Star(), Track.Auto], Gap = 3 };
        foreach (var (name, create) in Scene.All.SkipLast(1))
        {
            var ours = SceneMeter.Mean(SceneMeter.MeasureWire(create(), SceneBudgetTests.Reference).BusMilliseconds);
            AddBar(name, ours, Brush.Accent);
            AddBar("", LvglBaseline.Of(name).BusMs, Brush.Muted);
        }

        var legend = new Row
        {
            new Label("Bus time a frame, in ms") { Role = TextRole.Control, Grow = 1 },
            new Badge("Tft28.Ui"),
            new Badge("LVGL") { Fill = Brush.Muted },
        };
        using var ui = UiHarness.Show(
            new Page
            {
                Content = new Column { legend, grid },
            },
            new()
            {
                Module = ModelNamed("st7796"),
                Rotation = Rotation.Clockwise90,
                Theme = Theme.Light,
            }
        );

        ui.MatchSnapshot("bus-time");

        void AddBar(string name, double milliseconds, Brush color)
        {
            grid.Add(new Label(name) { Style = new(14), Margin = new(0, 0, 6, 0) });
            grid.Add(
                new ProgressBar
                {
                    Maximum = 40,
                    Value = milliseconds,
                    Fill = color,
                    Track = Brush.None,
                    Thickness = 10,
                }
            );
            grid.Add(
                new Label
                {
                    Number = milliseconds,
                    Format = "F2",
                    Style = new(14),
                    Foreground = color,
                    TextAlignment = Align.End,
                }
            );
        }
    }
}
