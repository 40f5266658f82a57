using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows that a control is busy, once that has lasted long enough to be noticed. Behind a dialog it rests.
/// </summary>
internal sealed class BusySpinner(Control owner, Action shown, Action turned)
{
    private const int Positions = 12;

    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(80);

    private Navigator? _navigator;
    private IDisposable? _timer;
    private int _position;

    public bool IsShown { get; private set; }

    /// <summary>Call it when the owner's task begins or ends, and when it joins or leaves a screen.</summary>
    public void Follow()
    {
        _navigator?.Changed -= OnPageChanged;
        _navigator = owner.IsBusy ? owner.Screen?.Navigator : null;
        _navigator?.Changed += OnPageChanged;
        _timer?.Dispose();
        _timer = _navigator is not null && !owner.IsCovered ? owner.After(Delay, Start) : null;
        if (IsShown)
        {
            IsShown = false;
            shown();
        }
    }

    public void Paint(Painter painter, Rect box, Color foreground) =>
        painter.DrawArc(
            new Vector2(box.Center.X, box.Center.Y),
            (box.Width / 2) - 3,
            3,
            _position * 360.0 / Positions,
            270,
            foreground,
            roundEnds: true
        );

    private void OnPageChanged(object? sender, EventArgs e) => Follow();

    private void Start()
    {
        IsShown = true;
        _position = 0;
        shown();
        _timer = owner.EveryFrame(Turn, Interval);
    }

    private void Turn(TimeSpan elapsed)
    {
        _position = (int)(elapsed.Ticks / Interval.Ticks % Positions);
        turned();
    }
}
