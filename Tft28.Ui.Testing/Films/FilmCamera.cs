using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Testing;

/// <summary>
/// Looks at the emulated panel whenever something was sent, and keeps the last picture of each 40 ms.
/// </summary>
internal sealed class FilmCamera(FramePump pump)
{
    private const long MaxBytes = 512 << 20;

    private static readonly TimeSpan Slot = TimeSpan.FromMilliseconds(40);

    private readonly List<(Snapshot Picture, long Slot)> _shots = [];
    private TimeSpan _start;

    private long SlotNow => (pump.Now - _start).Ticks / Slot.Ticks;

    public Film Shoot(Action steps)
    {
        ArgumentNullException.ThrowIfNull(steps);
        pump.CatchUp();
        _start = pump.Now;
        Look(default);
        pump.FrameSent += Look;
        try
        {
            steps();
            pump.CatchUp();
        }
        finally
        {
            pump.FrameSent -= Look;
        }

        var ends = _shots.Skip(1).Select(shot => shot.Slot).Append(Math.Max(SlotNow, _shots[^1].Slot + 1));
        return new Film([.. _shots.Zip(ends, (shot, end) => (shot.Picture, Slot * (end - shot.Slot)))]);
    }

    private void Look(WireFigures sent)
    {
        var size = pump.Screen.Size;
        if (_shots.Count > 0 && size != _shots[0].Picture.Size)
        {
            throw new UiTestException($"The screen became {size} during a film. Turn it before the film starts.");
        }

        if ((long)_shots.Count * size.Width * size.Height * sizeof(uint) > MaxBytes)
        {
            throw new UiTestException($"The film needs over {MaxBytes >> 20} MB, which is the limit. Make it shorter.");
        }

        var picture = pump.Look();
        if (_shots.Count > 0 && _shots[^1].Slot == SlotNow)
        {
            _shots.RemoveAt(_shots.Count - 1);
        }

        if (_shots.Count == 0 || !picture.Equals(_shots[^1].Picture))
        {
            _shots.Add((picture, SlotNow));
        }
    }
}
