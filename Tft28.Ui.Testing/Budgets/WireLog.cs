using Tft28.Ui.Hal.Emulation;
using static System.FormattableString;

namespace Tft28.Ui.Testing;

/// <summary>Notes what each frame cost and whose pixels it changed, to explain a broken budget.</summary>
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
        var smallestFirst = _screen
            .Descendants()
            .Where(widget => widget.IsShown)
            .Reverse()
            .Select(widget => (Widget: widget, Area: widget.VisibleArea()))
            .Where(shown => !shown.Area.IsEmpty)
            .OrderBy(shown => shown.Area.Area)
            .ToList();
        var width = _screen.Size.Width;
        var whole = default(Rect);
        for (var i = Unchanged(0); i < _after.Length; i++, i += Unchanged(i))
        {
            whole = whole.Union(new Rect(i % width, i / width, 1, 1));
        }

        smallestFirst.ForEach(shown => Charge(shown.Widget, shown.Area.Intersect(whole)));
        _frames.Add((_screen.Clock.Now - _start, sent, whole));
        (_before, _after) = (_after, _before);

        int Unchanged(int from) => _after.AsSpan(from).CommonPrefixLength(_before.AsSpan(from));
    }

    public string Explain(WireFigures sent)
    {
        var frames = _frames
            .OrderByDescending(frame => frame.Sent.Bytes)
            .Take(MaxListed)
            .OrderBy(frame => frame.Time)
            .Select(frame =>
                Invariant(
                    $"  at {frame.Time.TotalMilliseconds:#,0} ms: {Describe(frame.Sent)}; {(frame.Area.IsEmpty ? "no pixel changed" : $"within {frame.Area}")}"
                )
            );
        var widgets = _widgets
            .OrderByDescending(widget => widget.Value.Pixels)
            .Take(MaxListed)
            .Select(widget => Invariant($"  {widget.Value.Pixels:#,0} within {widget.Value.Area}: {widget.Key.Path}"));
        return string.Join(
            '\n',
            [
                $"Sent in {Count(_frames.Count, "frame")}: {Describe(sent)}.",
                _frames.Count > MaxListed ? "The largest frames:" : "The frames:",
                .. frames,
                .. _widgets.Count == 0 ? [] : widgets.Prepend("Changed pixels, by widget:"),
            ]
        );
    }

    private static string Describe(WireFigures sent) =>
        Invariant(
            $"{Count(sent.Bytes, "byte")}, {Count(sent.Transfers, "transfer")}, {Count(sent.Windows, "window")}, {sent.BusMilliseconds:0.00} ms"
        );

    private static string Count(long count, string thing) => Invariant($"{count:#,0} {thing}{(count == 1 ? "" : "s")}");

    /// <summary>Each changed pixel is charged once, to the smallest widget that holds it.</summary>
    private void Charge(Widget widget, Rect area)
    {
        var (pixels, changed) = _widgets.GetValueOrDefault(widget);
        for (var y = area.Y; y < area.Bottom; y++)
        {
            for (var (x, i) = (area.X, (y * _screen.Size.Width) + area.X); x < area.Right; x++, i++)
            {
                if (_before[i] != _after[i])
                {
                    _before[i] = _after[i];
                    pixels = pixels + 1;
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
