using Tft28.Ui.Hal.Emulation;
using static System.FormattableString;

namespace Tft28.Ui.Testing;

/// <summary>Records what each frame cost and whose pixels it changed, to explain a broken budget.</summary>
internal sealed class WireLog
{
    private const int MaxListed = 5;

    private readonly Screen _screen;
    private readonly EmulatedModule _module;
    private readonly TimeSpan _start;
    private readonly List<(TimeSpan Time, WireFigures Sent, Rect Area)> _frames = [];
    private readonly Dictionary<Widget, (long Pixels, Rect Area)> _widgets = [];
    private uint[] _before;
    private uint[] _after;

    public WireLog(Screen screen, EmulatedModule module)
    {
        _screen = screen;
        _module = module;
        _start = screen.Clock.Now;
        _before = new uint[screen.Size.Width * screen.Size.Height];
        _after = new uint[screen.Size.Width * screen.Size.Height];
        module.Look(_before, screen.Rotation);
    }

    /// <summary>Goes by the glass, since a window's address says little once the panel has scrolled.</summary>
    public void AddFrame(WireFigures sent)
    {
        _module.Look(_after, _screen.Rotation);
        var changed = ChangedArea();
        var smallestFirst = _screen
            .ShownWidgets()
            .Reverse()
            .Select(widget => (Widget: widget, Area: widget.VisibleArea()))
            .Where(shown => !shown.Area.IsEmpty)
            .OrderBy(shown => shown.Area.Area);
        foreach (var (widget, area) in smallestFirst)
        {
            AttributePixels(widget, area.Intersect(changed));
        }

        _frames.Add((_screen.Clock.Now - _start, sent, changed));
        (_before, _after) = (_after, _before);
    }

    public string Explain(WireFigures sent)
    {
        List<string> lines =
        [
            $"Sent in {Count(_frames.Count, "frame")}: {Describe(sent)}.",
            _frames.Count > MaxListed ? "The largest frames:" : "The frames:",
        ];
        var largestFrames = _frames.OrderByDescending(frame => frame.Sent.Bytes).Take(MaxListed);
        foreach (var frame in largestFrames.OrderBy(frame => frame.Time))
        {
            var where = frame.Area.IsEmpty ? "no pixel changed" : $"within {frame.Area}";
            lines.Add(Invariant($"  at {frame.Time.TotalMilliseconds:#,0} ms: {Describe(frame.Sent)}; {where}"));
        }

        if (_widgets.Count > 0)
        {
            lines.Add("Changed pixels, by widget:");
        }

        foreach (var (widget, change) in _widgets.OrderByDescending(entry => entry.Value.Pixels).Take(MaxListed))
        {
            lines.Add(Invariant($"  {change.Pixels:#,0} within {change.Area}: {widget.Path}"));
        }

        return string.Join('\n', lines);
    }

    private static string Describe(WireFigures sent) =>
        $"{Count(sent.Bytes, "byte")}, {Count(sent.Transfers, "transfer")}, {Count(sent.Windows, "window")}, "
        + Invariant($"{sent.BusMilliseconds:0.00} ms");

    private static string Count(long count, string thing) => Invariant($"{count:#,0} {thing}{(count == 1 ? "" : "s")}");

    private Rect ChangedArea()
    {
        var width = _screen.Size.Width;
        var area = default(Rect);
        for (var i = NextChange(0); i < _after.Length; i = NextChange(i + 1))
        {
            area = area.Union(new Rect(i % width, i / width, 1, 1));
        }

        return area;

        int NextChange(int from) => from + _after.AsSpan(from).CommonPrefixLength(_before.AsSpan(from));
    }

    /// <summary>Each changed pixel counts once, for the smallest widget that holds it.</summary>
    private void AttributePixels(Widget widget, Rect area)
    {
        var (pixels, changed) = _widgets.GetValueOrDefault(widget);
        for (var y = area.Y; y < area.Bottom; y++)
        {
            for (var x = area.X; x < area.Right; x++)
            {
                var i = (y * _screen.Size.Width) + x;
                if (_before[i] != _after[i])
                {
                    _before[i] = _after[i];
                    pixels++;
                    changed = changed.Union(new Rect(x, y, 1, 1));
                }
            }
        }

        if (pixels > 0)
        {
            _widgets[widget] = (pixels, changed);
        }
    }
}
