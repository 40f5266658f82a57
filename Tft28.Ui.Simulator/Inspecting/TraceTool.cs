using System.Text.Json.Nodes;
using Tft28.Ui.Hal;
using static System.FormattableString;

namespace Tft28.Ui.Simulator;

/// <summary>
/// Sends the panel's commands in words, with a line after each frame. "trace all" is "trace on" with the panel's
/// refresh.
/// </summary>
internal sealed class TraceTool(Viewer viewer) : ObservingTool(viewer, "trace"), IScreenObserver
{
    /// <summary>As many as the page keeps.</summary>
    public const int MaxLines = 500;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Backlog<Line> _lines = new(MaxLines);
    private volatile bool _wantsRefresh;
    private TimeSpan _dueAt;

    public void OnCommand(Dcs command, ReadOnlySpan<byte> data, bool isAnswer, bool isRefresh)
    {
        if (_wantsRefresh || !isRefresh)
        {
            var kept = CommandText.CarriesPixels(command)
                ? []
                : data[..Math.Min(data.Length, CommandText.MaxBytes)].ToArray();
            _lines.Add(
                new Line(Screen.Clock.Now, isRefresh ? "refresh" : "command", command, kept, data.Length, isAnswer)
            );
        }
    }

    public void OnFlush(long frame, TimeSpan elapsed, TimeSpan modelled, long bytes, ReadOnlySpan<Rect> windows) =>
        _lines.Add(new Line(Screen.Clock.Now, "frame", Length: bytes, Windows: windows.Length));

    public override void Tick()
    {
        if (Screen.Clock.Now < _dueAt)
        {
            return;
        }

        var (lines, dropped) = _lines.Take();
        if (lines.Length > 0)
        {
            _dueAt = Screen.Clock.Now + Interval;
            Viewer.Send("commands", new JsonObject { ["dropped"] = dropped, ["lines"] = Json.List(lines, ToJson) });
        }
    }

    protected override bool TryHandle(string argument)
    {
        _wantsRefresh = argument == "all";
        return base.TryHandle(_wantsRefresh ? "on" : argument);
    }

    private static JsonObject ToJson(Line line) =>
        new()
        {
            ["time"] = Json.Milliseconds(line.Time),
            ["kind"] = line.Kind,
            ["code"] = line.Data is null ? "" : Invariant($"{(byte)line.Command:X2}"),
            ["name"] = line.Data is null ? "" : CommandText.NameOf(line.Command),
            ["text"] = TextOf(line),
        };

    private static string TextOf(Line line)
    {
        if (line.Data is not null)
        {
            var parameters = CommandText.ParametersOf(line.Command, line.Data, line.Length);
            return line.IsAnswer ? $"→ {parameters}" : parameters;
        }

        if (line.Windows == 0)
        {
            return "Frame changed no pixel";
        }

        var noun = line.Windows == 1 ? "window" : "windows";
        return Invariant($"Frame sent: {line.Windows} {noun}, {line.Length:N0} bytes");
    }

    /// <summary>
    /// A command, or with no data the end of a frame. It is put into words later, off the flush thread.
    /// </summary>
    private readonly record struct Line(
        TimeSpan Time,
        string Kind,
        Dcs Command = default,
        byte[]? Data = null,
        long Length = 0,
        bool IsAnswer = false,
        int Windows = 0
    );
}
