using System.Text.Json.Nodes;

namespace Tft28.Ui.Simulator;

/// <summary>
/// What the inspector remembers of one widget: a number for the page to know it by, and why it was lately painted. It
/// belongs to the UI thread.
/// </summary>
internal sealed class WidgetRecord(int id, Widget widget)
{
    private const int MaxReasons = 5;

    /// <summary>
    /// The newest is first. A source is kept by its number, so that a widget that has left can be collected.
    /// </summary>
    private readonly List<(Reason Reason, long Times, TimeSpan At)> _reasons = [];

    public int Id => id;

    public string Type { get; } = widget.GetType().Name.Split('`')[0];

    public long Repaints { get; private set; }

    /// <summary>The same reason over and over is counted, so that an animation does not push the others out.</summary>
    public void AddRepaint(Repaint repaint, WidgetRecord? source, TimeSpan now)
    {
        var relation = repaint switch
        {
            { Source: null } => "screen",
            _ when repaint.Source == repaint.Widget => "self",
            _ when repaint.Widget.IsWithin(repaint.Source) => "ancestor",
            _ when repaint.Source.IsWithin(repaint.Widget) => "descendant",
            _ => "neighbour",
        };
        var reason = new Reason(repaint.Cause, repaint.Detail, relation, source?.Id, source?.Type);
        var times = 1L;
        if (_reasons is [var last, ..] && reason.Repeats(last.Reason))
        {
            times += last.Times;
            _reasons.RemoveAt(0);
        }
        else if (_reasons.Count == MaxReasons)
        {
            _reasons.RemoveAt(MaxReasons - 1);
        }

        _reasons.Insert(0, (reason, times, now));
        Repaints++;
    }

    public JsonArray ReasonsAt(TimeSpan now) => Json.List(_reasons, entry => new JsonObject
        {
            ["cause"] = entry.Reason.Cause.ToString(),
            ["detail"] = entry.Reason.Detail,
            ["relation"] = entry.Reason.Relation,
            ["sourceId"] = entry.Reason.SourceId,
            ["sourceType"] = entry.Reason.SourceType,
            ["times"] = entry.Times,
            ["age"] = Json.Milliseconds(now - entry.At),
        });

    private readonly record struct Reason(
        RepaintCause Cause,
        string? Detail,
        string Relation,
        int? SourceId,
        string? SourceType
    )
    {
        /// <summary>Layout reasons count as one, whatever their detail.</summary>
        public bool Repeats(Reason earlier) =>
            this == earlier || (Cause == RepaintCause.Layout && this == earlier with { Detail = Detail });
    }
}
