using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;

namespace Tft28.Ui.Simulator;

/// <summary>
/// Records why widgets are painted after "inspect on". After "inspect tree" it also sends the tree whenever a frame may
/// have changed it, with all that is known of the widget named by "inspect NUMBER".
/// </summary>
internal sealed class InspectorTool(Viewer viewer) : ObservingTool(viewer, "inspect"), IScreenObserver
{
    private readonly ConditionalWeakTable<Widget, WidgetRecord> _records = [];
    private int _lastId;
    private bool _showsSecret;
    private volatile int _selectedId;
    private volatile bool _wantsTree;
    private volatile bool _isStale;
    private Task<TreeCapture?>? _pendingCapture;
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
            var record = RecordOf(repaint.Widget);
            var source = repaint.Source is null ? null : RecordOf(repaint.Source);
            record.AddRepaint(repaint, source, now);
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

    /// <summary>The UI thread is asked for one capture at a time, and only copies; the JSON is made here.</summary>
    public override void Tick()
    {
        if (_pendingCapture is { IsCompleted: true } done)
        {
            _pendingCapture = null;
            if (done is { IsCompletedSuccessfully: true, Result: { } capture })
            {
                Send(capture);
            }
        }

        if (_pendingCapture is null && _wantsTree && _isStale && Screen.Clock.Now >= _dueAt)
        {
            _isStale = false;
            _dueAt = Screen.Clock.Now + Interval;
            _pendingCapture = Screen.InvokeAsync(CaptureTree);
        }
    }

    protected override bool TryHandle(string argument)
    {
        if (MessageArguments.ParseIndex(argument) is { } id)
        {
            _selectedId = id;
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

    private WidgetRecord RecordOf(Widget widget)
    {
        if (!_records.TryGetValue(widget, out var record))
        {
            _lastId++;
            record = new WidgetRecord(_lastId, widget);
            _records.Add(widget, record);
        }

        return record;
    }

    private TreeCapture? CaptureTree()
    {
        // A handler may have put a secret up since the last frame.
        if (_showsSecret || Screen.ShowsSecret)
        {
            return null;
        }

        var nodes = TreeNode.ListAll(Screen, RecordOf);
        var id = _selectedId;
        var selected = nodes.Find(entry => entry.Node.Id == id);
        var facts = selected.Widget is null ? null : FactsOf(selected.Widget, selected.Node);
        return new([.. nodes.Select(entry => entry.Node)], facts);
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

    private void Send(TreeCapture capture)
    {
        if (_mustResend || !capture.Nodes.SequenceEqual(_sent))
        {
            _sent = capture.Nodes;
            _mustResend = false;
            Viewer.Send(
                "tree",
                new JsonObject
                {
                    ["nodes"] = Json.List(capture.Nodes, node => node.ToJson()),
                    ["isCut"] = capture.Nodes.Length == TreeNode.MaxNodes,
                }
            );
        }

        if (capture.Facts is not null)
        {
            Viewer.Send("facts", capture.Facts);
        }
    }

    private sealed record TreeCapture(TreeNode[] Nodes, JsonObject? Facts);
}
