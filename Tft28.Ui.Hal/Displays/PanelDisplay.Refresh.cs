namespace Tft28.Ui.Hal;

// Mends a panel that noise has reset or garbled. No status tells of memory or of a vendor's registers, so a panel that
// can be read is refreshed too.
internal sealed partial class PanelDisplay
{
    private const int AwakeAndOn = 0x14;

    private readonly StatusWatch _status = new(logger);

    /// <summary>Null while the panel is closed, or if it is not to be refreshed.</summary>
    private RefreshSchedule? _schedule;
    private PanelSetup? _setup;
    private int _nextStep;
    private Point _nextPixel;

    public TimeSpan Refresh(PixelSource picture)
    {
        if (_schedule is not { } schedule || !_isLit)
        {
            return Clock.Never;
        }

        // What has waited longest goes first, or between slow frames there would be time for nothing but checks.
        var now = ports.Clock.Now;
        if (_status.HasAnswered && schedule.CheckAt <= Clock.Earlier(now, schedule.SliceAt))
        {
            // The noise may have hit the answer and not the panel, so it is asked twice.
            schedule.OnCheck(now);
            _status.Judge(IsRunning() || IsRunning(), now);
        }
        else if (now >= schedule.SliceAt)
        {
            SendSlice(schedule, picture, now);
        }

        return Clock.Earlier(schedule.SliceAt, _status.HasAnswered ? schedule.CheckAt : Clock.Never) - ports.Clock.Now;
    }

    private bool IsRunning() => (ReadPowerMode() & (AwakeAndOn | 0x03)) == AwakeAndOn;

    private void SendSlice(RefreshSchedule schedule, PixelSource picture, TimeSpan now)
    {
        if (_nextStep < _setup!.Steps.Count)
        {
            ResendSetup(schedule, _setup.Steps, now);
        }
        else if (_nextPixel.Y < Addresses.Height)
        {
            ResendPixels(schedule, picture, now);
        }
        else
        {
            _controller.Send(Dcs.SetDisplayOn);
            _nextStep = 0;
            _nextPixel = default;
            schedule.EndPass(now);
        }
    }

    private void ResendSetup(RefreshSchedule schedule, IReadOnlyList<PanelSetup.Step> steps, TimeSpan now)
    {
        if (_nextStep == 0)
        {
            schedule.BeginPass(now);
        }

        var wait = TimeSpan.Zero;
        for (
            var (commands, bytes) = (0, 0);
            _nextStep < steps.Count && wait == TimeSpan.Zero && schedule.HasRoom(commands, bytes);
            commands++
        )
        {
            var step = steps[_nextStep];
            _nextStep++;
            if (step.Command is Dcs.EnterNormalMode or Dcs.EnterPartialMode && _scroll.Length != 0)
            {
                ResendScroll(step.Command);
                commands += 2;
            }
            else
            {
                _controller.Send(step.Command, step.Parameters);
            }

            // The start-up's own waits hold back only the next slice, and no frame.
            bytes = bytes + step.Parameters.Length;
            wait = step.Wait > _controller.PauseLeft ? step.Wait : _controller.PauseLeft;
        }

        schedule.OnSlice(now, Cost.PerWindow, wait);
    }

    private void ResendScroll(Dcs mode)
    {
        if (_scroll.Shift == 0)
        {
            SendScroll(_scroll, withArea: true);
            _controller.Send(mode);
            return;
        }

        // The command for normal mode would end the scrolling for a moment. A partial area of every row does as well.
        if (mode == Dcs.EnterNormalMode)
        {
            var last = model.Memory.Height - 1;
            _controller.Send(Dcs.SetPartialRows, 0, 0, (byte)(last >> 8), (byte)last);
        }

        SendScroll(_scroll, withArea: true);
    }

    /// <summary>
    /// The pixels are those that the glass shows already, so they cannot tear, and TE is not waited for.
    /// </summary>
    private void ResendPixels(RefreshSchedule schedule, PixelSource picture, TimeSpan now)
    {
        var screen = new Rect(Addresses.Size);
        var slice = new Rect(
            _nextPixel.X,
            _nextPixel.Y,
            schedule.SlicePixels,
            Math.Max(1, schedule.SlicePixels / screen.Width)
        ).Intersect(screen);
        WritePieces(slice, picture(slice));
        bus.Flush();
        _nextPixel = slice.Right < screen.Right ? new(slice.Right, slice.Y) : new(0, slice.Bottom);
        schedule.OnSlice(now, Cost.PerWindow + (slice.Area * Cost.PerPixel), TimeSpan.Zero);
    }
}
