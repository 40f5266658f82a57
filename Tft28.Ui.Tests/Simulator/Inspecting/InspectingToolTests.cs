using System.Text;
using System.Text.Json.Nodes;
using Tft28.Ui.Simulator;

namespace Tft28.Ui.Tests.Simulator;

/// <summary>The tools' own halves, on the harness's clock and with no browser.</summary>
public class InspectingToolTests
{
    private static readonly string[] AllOn = ["overlay on", "inspect tree", "plots on", "trace all", "record on"];

    [Fact]
    public void For_a_viewer_that_takes_nothing_only_the_newest_is_kept()
    {
        var box = new Box(Red) { Width = 4, Height = 4 };
        using var ui = UiHarness.Show(new Stack { box });
        using var tools = new Tools(ui, AllOn);

        for (var frame = 0; frame < 1000; frame++)
        {
            ui.Run(() => box.Color = frame % 2 == 0 ? Blue : Red);
        }

        var news = tools.Tick();
        Assert.Equal(120, news["samples"]["bytes"].AsArray().Count);
        Assert.Equal(500, news["commands"]["lines"].AsArray().Count);
        Assert.InRange((long)news["commands"]["dropped"], 1500, 1502);
    }

    [Fact]
    public void The_screen_is_observed_only_from_the_first_tool_that_is_turned_on_until_the_viewer_leaves()
    {
        using var ui = UiHarness.Show(new Box());
        var tools = new Tools(ui, "inspect off", "plots off");
        Assert.Null(ui.Screen.Observation);

        Assert.All(AllOn, message => Assert.True(tools.TryHandle(message)));
        Assert.NotNull(ui.Screen.Observation);

        tools.Dispose();
        Assert.Null(ui.Screen.Observation);
    }

    [Theory]
    [InlineData(false, "scan \"640592\"")]
    [InlineData(true, "secret")]
    public void A_scan_at_a_real_device_is_recorded_as_a_secret(bool isRemote, string step)
    {
        using var ui = UiHarness.Show(new Page());
        var viewer = new Viewer(null, new ViewerContext(ui.Screen, null) { IsRemote = isRemote });
        using var tool = new RecordTool(viewer);
        Assert.True(tool.TryHandleAsync("record", "on", TestEnds).AsTask().IsCompletedSuccessfully);
        ui.Settle();

        ui.Scan("640592");
        tool.Tick();

        var news = viewer
            .TakeUnsent()
            .Select(json => JsonNode.Parse(json))
            .Single(message => (string)message[0] == "recording");
        Assert.Equal(step, ((string)news[1]["lines"]).Split('\n')[2..^1].Single().Split(' ', 2)[1]);
    }

    [Fact]
    public void Each_figure_of_the_plots_names_its_frame()
    {
        var box = new Box(Red) { Width = 4, Height = 4 };
        using var ui = UiHarness.Show(new Stack { box });
        using var tools = new Tools(ui, "plots on");

        ui.Run(() => box.Color = Blue);

        var samples = tools.Tick()["samples"];
        Assert.Equal(ui.Screen.FrameCount, (long)samples["drawn"].AsArray().Single());
        Assert.Equal(ui.Screen.FrameCount, (long)samples["sent"].AsArray().Single());
    }

    [Fact]
    public void A_viewer_that_may_only_look_cannot_record()
    {
        using var ui = UiHarness.Show(new Box());
        using var tools = new Tools(ui, allowsControl: false);

        Assert.Equal([true, true, true, true, false], AllOn.Select(tools.TryHandle));
    }

    [Fact]
    public void After_a_password_no_widget_tells_what_was_typed_or_which_key_was_pressed()
    {
        var keyboard = new Keyboard();
        var field = new TextField { IsPassword = true, Keyboard = keyboard };
        using var ui = UiHarness.Show(
            new Page
            {
                Padding = 0,
                Content = new Column { field, keyboard },
            }
        );
        using var tools = new Tools(ui, "inspect tree");
        ui.Tap("q");
        ui.Tap("z");
        Assert.Equal("qz", field.Text);
        Assert.DoesNotContain("tree", tools.Tick().Keys);

        ui.Run(() => field.IsVisible = false);

        var nodes = tools.Tick()["tree"]["nodes"].AsArray();
        Assert.All(nodes, node => Assert.Equal(0, (long)node["repaints"]));
        Assert.All(["TextField", "KeyPreview"], type =>
        {
            var node = Assert.Single(nodes, node => (string)node["type"] == type);
            tools.TryHandle($"inspect {node["id"]}");
            var facts = tools.Tick()["facts"];
            Assert.Equal((null, null), (node["box"], node["text"]));
            Assert.All(["reasons", "layout", "properties"], table => Assert.Empty(facts[table].AsArray()));
        });
    }

    [Fact]
    public void Pages_lie_in_the_shell_and_a_huge_tree_or_text_is_cut()
    {
        var many = new Stack { new Label("x" + string.Concat(Enumerable.Repeat("😀", 1000))) };
        for (var i = 0; i < 3000; i++)
        {
            many.Children.Add(new Box());
        }

        using var ui = UiHarness.Show(new Page { Content = many });
        ui.Run(() => ui.Screen.Shell = new Shell());
        using var tools = new Tools(ui, "inspect tree");

        var tree = tools.Tick()["tree"];

        Assert.Equal(
            ["0 Shell", "1 Page", "2 Stack", "3 Label"],
            tree["nodes"].AsArray().Take(4).Select(node => $"{node["depth"]} {node["type"]}")
        );
        Assert.Equal("x" + string.Concat(Enumerable.Repeat("😀", 39)) + "…", (string)tree["nodes"][3]["text"]);
        Assert.Equal((2000, true), (tree["nodes"].AsArray().Count, (bool)tree["isCut"]));
    }

    [Fact]
    public void A_widget_that_fails_to_list_its_properties_says_so_and_harms_nothing()
    {
        using var ui = UiHarness.Show(new Faulty());
        using var tools = new Tools(ui, "inspect tree", "inspect 1");

        Assert.Equal("threw FormatException: no", (string)tools.Tick()["facts"]["properties"][0][1]);
    }

    [Fact]
    public void A_damaged_message_is_taken_only_if_it_makes_sense()
    {
        using var ui = UiHarness.Show(new Box());
        using var tools = new Tools(ui);

        Fuzz.Run(3000, Fuzz.Utf8([.. AllOn, "record off", "inspect 1", "inspect 123456789"]), bytes =>
        {
            var message = Encoding.UTF8.GetString(bytes);
            var isTaken = tools.TryHandle(message);
            if (isTaken)
            {
                Assert.Matches(
                    @"\A((overlay|inspect|plots|trace|record) o(n|ff)|trace all|inspect (tree|\d+\0*))\z",
                    message
                );
            }

            return isTaken;
        });
    }

    private sealed class Faulty : Widget
    {
        protected override void DescribeProperties(PropertyList properties) => throw new FormatException("no");
    }

    private sealed class Tools : IDisposable
    {
        private readonly UiHarness _ui;
        private readonly Viewer _viewer;
        private readonly ITool[] _tools;

        public Tools(UiHarness ui, params string[] messages)
            : this(ui, allowsControl: true) => Assert.All(messages, message => Assert.True(TryHandle(message)));

        public Tools(UiHarness ui, bool allowsControl)
        {
            _ui = ui;
            _viewer = new Viewer(null, new ViewerContext(ui.Screen, ui.Module) { AllowsControl = allowsControl });
            _tools =
            [
                new OverlayTool(_viewer),
                new InspectorTool(_viewer),
                new PlotTool(_viewer),
                new TraceTool(_viewer),
                new RecordTool(_viewer),
            ];
        }

        public bool TryHandle(string message)
        {
            var parts = message.Split(' ', 2);
            var type = parts[0];
            var argument = parts.Length > 1 ? parts[1] : "";
            var isTaken = _tools.Any(tool => tool.TryHandleAsync(type, argument, TestEnds).AsTask().Result);
            _ui.Settle();
            return isTaken;
        }

        /// <summary>
        /// What the page would be sent next, by its type. The inspector asks in one tick and sends in the next.
        /// </summary>
        public Dictionary<string, JsonNode> Tick()
        {
            for (var round = 0; round < 2; round++)
            {
                _ui.Advance(Ms(300));
                Array.ForEach(_tools, tool => tool.Tick());
            }

            return _viewer
                .TakeUnsent()
                .Select(json => JsonNode.Parse(json))
                .ToDictionary(message => (string)message[0], message => message[1]);
        }

        public void Dispose()
        {
            Array.ForEach(_tools, tool => tool.Dispose());
            _ui.Settle();
        }
    }
}
