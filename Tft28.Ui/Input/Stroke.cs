using System.Numerics;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>The way that the arena's first finger has taken.</summary>
internal sealed class Stroke
{
    /// <summary>Speed is measured over this much of the recent past, so a finger that has stopped has none.</summary>
    private static readonly TimeSpan Recent = TimeSpan.FromMilliseconds(100);

    private readonly (Point Position, TimeSpan Time)[] _trail = new (Point, TimeSpan)[16];
    private int _count;

    public Point Start { get; private set; }

    public TimeSpan StartTime { get; private set; }

    public Point Position => Back(0).Position;

    public TimeSpan Time => Back(0).Time;

    public Point Travel => Position - Start;

    public double Distance => Position.DistanceTo(Start);

    /// <summary>In pixels a second.</summary>
    public Vector2 Velocity
    {
        get
        {
            // A lift repeats the last position a little later, which would water the speed down.
            var newest = _count > 1 && Back(1).Position == Position ? 1 : 0;
            var oldest = newest;
            while (oldest + 1 < Math.Min(_count, _trail.Length) && Time - Back(oldest + 1).Time <= Recent)
            {
                oldest++;
            }

            var way = Position - Back(oldest).Position;
            var seconds = (float)(Back(newest).Time - Back(oldest).Time).TotalSeconds;
            return seconds > 0 ? new Vector2(way.X, way.Y) / seconds : default;
        }
    }

    public void Begin(TouchContact contact)
    {
        Start = contact.Position;
        StartTime = contact.Time;
        _count = 0;
        Add(contact);
    }

    public void Add(TouchContact contact)
    {
        _trail[_count % _trail.Length] = (contact.Position, contact.Time);
        _count++;
    }

    private (Point Position, TimeSpan Time) Back(int steps) => _trail[(_count - 1 - steps) % _trail.Length];
}
