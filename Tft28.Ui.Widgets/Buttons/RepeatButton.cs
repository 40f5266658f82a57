namespace Tft28.Ui.Widgets;

/// <summary>
/// A button that clicks once for a tap and, when it has been held for half a second, ten times a second.
/// </summary>
public sealed class RepeatButton : Button
{
    private const int TicksBeforeRepeat = 4;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private IDisposable? _timer;
    private int _ticks;

    /// <inheritdoc cref="Button(string)"/>
    public RepeatButton(string text)
        : base(text) => CountsEveryTap = true;

    /// <inheritdoc cref="Button(string, Action)"/>
    public RepeatButton(string text, Action action)
        : base(text, action) => CountsEveryTap = true;

    /// <summary>
    /// Creates a button whose action takes time. Repeats that fall due while the task runs are left out.
    /// </summary>
    public RepeatButton(string text, Func<Task> action)
        : base(text, action) => CountsEveryTap = true;

    /// <summary>
    /// How many repeats the latest press has come to; 0 for a tap. Use it to take larger steps as a hold goes on.
    /// </summary>
    public int RepeatCount => Math.Max(0, _ticks - TicksBeforeRepeat);

    /// <inheritdoc/>
    protected override bool KeepsHold => true;

    /// <inheritdoc/>
    protected override void OnPressed(Point? at)
    {
        _ticks = 0;
        _timer = Every(Interval, Tick);
    }

    /// <inheritdoc/>
    protected override void OnReleased(bool isCancelled) => _timer?.Dispose();

    /// <inheritdoc/>
    protected override void OnActivated(Point? at)
    {
        if (RepeatCount == 0)
        {
            Click();
        }
    }

    private void Tick()
    {
        _ticks++;
        if (_ticks > TicksBeforeRepeat && !IsBusy)
        {
            Click();
        }
    }
}
