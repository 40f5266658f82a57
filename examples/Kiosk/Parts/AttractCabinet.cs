namespace Kiosk;

/// <summary>
/// The cabinet in the brand's colour, whose doors open one after another. It says nothing of which lockers are really
/// full. Between two swings it causes no frames, and under another page or the saver it rests.
/// </summary>
internal sealed class AttractCabinet : CabinetPicture
{
    /// <summary>It shares no factor with the number of doors, so each door has its turn.</summary>
    private const int Stride = 5;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    private IDisposable? _show;
    private int _locker = 2;

    protected override IconShape ScreenIcon => Icons.QrCode;

    protected override Color ColorOf(int locker) => Theme.Accent;

    /// <summary>A change of theme lays out again, so this is where the show follows the theme's motion.</summary>
    protected override void Arrange()
    {
        if (Theme.Motion > TimeSpan.Zero)
        {
            _show ??= EveryFrame(_ => OpenNext(), Interval);
        }
        else
        {
            _show?.Dispose();
            _show = null;
        }
    }

    private void OpenNext()
    {
        _locker = ((_locker - 1 + Stride) % CabinetPlan.LockerCount) + 1;
        Open(_locker);
    }
}
