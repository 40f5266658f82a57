using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;

namespace Tft28.Ui.Simulator;

/// <summary>
/// Notes why widgets are painted after "inspect on". After "inspect tree" it also sends the tree whenever a frame may
/// have changed it, with all that is known of the widget named by "inspect NUMBER".
/// </summary>
internal sealed class InspectorTool(Viewer viewer) : ObservingTool(viewer, "inspect"), IScreenObserver
{
    private readonly ConditionalWeakTable<Widget, WidgetRecord> _records = [];
    private int _lastId;
    private bool _showsSecret;
    private volatile int _chosenId;
    private volatile bool _wantsTree;
    private volatile bool _isStale;
    private Task<Look?>? _looking;
    private TreeNode[] _sent = [];
    private volatile bool _mustResend;
    private TimeSpan _dueAt;

    /// <summary>A device has less time to spare than a developer's computer.</summary>
    private TimeSpan Interval => TimeSpan.FromMilliseconds(Viewer.Context.IsRemote ? 250 : 50);

    public void OnFrame(TimeSpan elapsed, ReadOnlySpan<Rect> damage, ReadOnlySpan<Repaint> repaints)
    {
        var now = Screen.Clock.Now;
        foreach (var repaint in repaints)
        {
            RecordOf(repaint.Widget).Note(repaint, repaint.Source is { } source ? RecordOf(source) : null, now);
        }

        _isStale = true;
    }

    public override void OnSecret(bool isShown)
    {
        _showsSecret = isShown;
        _mustResend = true;
        _isStale = true;
        base.OnSecret(isShown);
    }

    /// <summary>The UI thread is asked for one look at a time, and only copies; the words are made here.</summary>
    public override void Tick()
    {
        if (_looking is { IsCompleted: true } done)
        {
            _looking = null;
            if (done is { IsCompletedSuccessfully: true, Result: { } look })
            {
                Send(look);
            }
        }

        if (_looking is null && _wantsTree && _isStale && Screen.Clock.Now >= _dueAt)
        {
            _isStale = false;
            _dueAt = Screen.Clock.Now + Interval;
            _looking = Screen.InvokeAsync(TakeLook);
        }
    }

    protected override bool TryHandle(string argument)
    {
        if (int.TryParse(argument, NumberStyles.None, CultureInfo.InvariantCulture, out var id))
        {
            _chosenId = id;
            _isStale = true;
            return true;
        }

        var isKnown = base.TryHandle(argument == "tree" ? "on" : argument);
        _wantsTree = argument == "tree";
        _mustResend = true;
        _isStale = true;
        return isKnown;
    }

    protected override void OnStarted() => _showsSecret = false;

    private WidgetRecord RecordOf(Widget widget) =>
        _records.GetOrAdd(widget, static (widget, tool) => new(++tool._lastId, widget), this);

    private Look? TakeLook()
    {
        // A handler may have put a secret up since the last frame.
        if (_showsSecret || Screen.ShowsSecret)
        {
            return null;
        }

        var nodes = TreeNode.ListAll(Screen, RecordOf);
        var id = _chosenId;
        return new(
            [.. nodes.Select(entry => entry.Node)],
            nodes.Find(entry => entry.Node.Id == id) is ({ } widget, var node) ? FactsOf(widget, node) : null
        );
    }

    private JsonObject FactsOf(Widget widget, TreeNode node) =>
        new()
        {
            ["id"] = node.Id,
            ["reasons"] = RecordOf(widget).ReasonsAt(Screen.Clock.Now),
            ["layout"] = WidgetFacts.Layout(widget),
            ["state"] = WidgetFacts.State(widget, node.Description),
            ["properties"] = node.Description.IsSecret ? [] : WidgetFacts.Properties(widget),
        };

    private void Send(Look look)
    {
        if (_mustResend || !look.Nodes.SequenceEqual(_sent))
        {
            _sent = look.Nodes;
            _mustResend = false;
            Viewer.Send(
                "tree",
                new JsonObject
                {
                    ["nodes"] = Json.List(look.Nodes, node => node.ToJson()),
                    ["isCut"] = look.Nodes.Length == TreeNode.MaxNodes,
                }
            );
        }

        if (look.Facts is not null)
        {
            Viewer.Send("facts", look.Facts);
        }
    }

    private sealed record Look(TreeNode[] Nodes, JsonObject? Facts);
}
