using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Turns while a control is busy, once that has lasted long enough to be noticed. Behind a dialog it rests.
/// </summary>
internal sealed class BusySpinner(Control owner, Action startedOrStopped, Action turned)
{
    private const int Positions = 12;

    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(80);

    private Navigator? _navigator;
    private IDisposable? _timer;
    private int _position;

    public bool IsTurning { get; private set; }

    /// <summary>Call it when the owner's task begins or ends, and when it joins or leaves a screen.</summary>
    public void Follow()
    {
        _navigator?.Changed -= OnPageChanged;
        _navigator = owner.IsBusy ? owner.Screen?.Navigator : null;
        _navigator?.Changed += OnPageChanged;
        _timer?.Dispose();
        _timer = _navigator is not null && !owner.IsCovered ? owner.After(Delay, Start) : null;
        if (IsTurning)
        {
            IsTurning = false;
            _position = 0;
            startedOrStopped();
        }
    }

    public void Paint(Painter painter, Rect box, Brush brush)
    {
        var side = Math.Min(box.Width, box.Height);
        var thickness = Math.Max(1.75f, side / 8f);
        var center = new Vector2(box.X + (box.Width / 2f), box.Y + (box.Height / 2f));
        var radius = (side * 0.44f) - (thickness / 2);
        painter.DrawArc(center, radius, thickness, _position * 360.0 / Positions, 260, brush, roundEnds: true);
    }

    private void OnPageChanged(object? sender, EventArgs e) => Follow();

    private void Start()
    {
        if (!owner.HasSpinner)
        {
            return;
        }

        IsTurning = true;
        startedOrStopped();
        _timer = owner.EveryFrame(Turn, Interval);
    }

    private void Turn(TimeSpan elapsed)
    {
        _position = (int)(elapsed.Ticks / Interval.Ticks % Positions);
        turned();
    }
}
