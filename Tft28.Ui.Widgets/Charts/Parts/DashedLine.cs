using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>A line cut into dashes along its length, so that a steep part is dashed like a flat one.</summary>
internal sealed class DashedLine
{
    private const float Dash = 4;
    private const float Gap = 5;

    private readonly List<(Vector2 From, Vector2 To)> _dashes = [];
    private Vector2? _pen;
    private Vector2? _dashStart;
    private float _left;

    public void Clear()
    {
        _dashes.Clear();
        _pen = null;
        _dashStart = null;
        _left = 0;
    }

    /// <summary>Leads the line on to a point.</summary>
    public void Add(Vector2 point)
    {
        var pen = _pen ?? point;
        var distance = Vector2.Distance(pen, point);
        while (distance > _left)
        {
            pen = Vector2.Lerp(pen, point, _left / distance);
            distance -= _left;
            if (_dashStart is { } start)
            {
                _dashes.Add((start, pen));
                _dashStart = null;
                _left = Gap;
            }
            else
            {
                _dashStart = pen;
                _left = Dash;
            }
        }

        _left -= distance;
        _pen = point;
    }

    public void End()
    {
        if (_dashStart is { } start && _pen is { } pen)
        {
            _dashes.Add((start, pen));
        }
    }

    public void Paint(Painter painter, Brush brush)
    {
        foreach (var (from, to) in _dashes)
        {
            painter.DrawLine(from, to, thickness: 1.5f, brush);
        }
    }
}
