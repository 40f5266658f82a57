using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A line through some points with its corners rounded, as short straight pieces. Its arithmetic is on doubles, one
/// operation at a time, which every processor rounds alike.
/// </summary>
internal sealed class FlowRoute
{
    private const int PiecesPerBend = 6;

    private readonly List<Vector2> _points = [];

    /// <summary>How far along the route each point lies.</summary>
    private readonly List<double> _distances = [];

    public double Length => _distances.Count > 0 ? _distances[^1] : 0;

    public int PieceCount => Math.Max(0, _points.Count - 1);

    public (Vector2 From, Vector2 To) Piece(int index) => (_points[index], _points[index + 1]);

    public void Lay(ReadOnlySpan<Vector2> corners, double bendRadius)
    {
        _points.Clear();
        _distances.Clear();
        Add(corners[0]);
        for (var i = 1; i < corners.Length - 1; i++)
        {
            AddBend(corners[i - 1], corners[i], corners[i + 1], bendRadius);
        }

        Add(corners[^1]);
    }

    /// <summary>The point at a distance from the start, from 0 to <see cref="Length"/>.</summary>
    public Vector2 PointAt(double distance)
    {
        var index = _distances.BinarySearch(Math.Clamp(distance, 0, Length));
        if (index >= 0)
        {
            return _points[index];
        }

        var next = ~index;
        var share = (distance - _distances[next - 1]) / (_distances[next] - _distances[next - 1]);
        return Between(_points[next - 1], _points[next], share);
    }

    private static Vector2 Between(Vector2 from, Vector2 to, double share) =>
        new((float)(from.X + ((to.X - from.X) * share)), (float)(from.Y + ((to.Y - from.Y) * share)));

    private static double Distance(Vector2 from, Vector2 to)
    {
        double across = to.X - from.X;
        double down = to.Y - from.Y;
        return Math.Sqrt((across * across) + (down * down));
    }

    /// <summary>A quadratic curve, which takes at most half of each leg and leaves the rest to the next bend.</summary>
    private void AddBend(Vector2 before, Vector2 corner, Vector2 after, double radius)
    {
        var legIn = Distance(before, corner);
        var legOut = Distance(corner, after);
        var reach = Math.Min(radius, Math.Min(legIn, legOut) / 2);
        if (reach <= 0)
        {
            Add(corner);
            return;
        }

        var start = Between(corner, before, reach / legIn);
        var end = Between(corner, after, reach / legOut);
        for (var piece = 0; piece <= PiecesPerBend; piece++)
        {
            var share = (double)piece / PiecesPerBend;
            Add(Between(Between(start, corner, share), Between(corner, end, share), share));
        }
    }

    private void Add(Vector2 point)
    {
        if (_points.Count > 0 && point == _points[^1])
        {
            return;
        }

        _distances.Add(_points.Count == 0 ? 0 : Length + Distance(_points[^1], point));
        _points.Add(point);
    }
}
