using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Hal;

/// <summary>Sleeps in the kernel, on a thread of its own, until a line falls.</summary>
internal sealed class GpioInterrupt : IInterruptLine
{
    private const int EventSize = 48;

    private readonly GpioLines _line;
    private readonly Action _fell;
    private readonly SafeFileHandle _stop = Libc.Own(Libc.EventFd(0, Libc.CloseOnExec));
    private readonly Thread _watcher;
    private volatile bool _lost;

    public GpioInterrupt(GpioLines line, Action fell)
    {
        _line = line;
        _fell = fell;
        _watcher = new Thread(Watch) { Name = "Tft28 interrupt", IsBackground = true };
        _watcher.Start();
    }

    public bool IsActive =>
        _lost ? throw new IOException("The interrupt line's GPIO chip has gone.") : _line.Read(1) == 0;

    public void Dispose()
    {
        Libc.Write(_stop, BitConverter.GetBytes(1UL), sizeof(ulong));
        _watcher.Join();
        _line.Dispose();
        _stop.Dispose();
    }

    private void Watch()
    {
        Span<byte> events = stackalloc byte[16 * EventSize];
        Span<Libc.PollEntry> waits =
        [
            new((int)_line.File.DangerousGetHandle(), Libc.Readable),
            new((int)_stop.DangerousGetHandle(), Libc.Readable),
        ];
        while (!_lost)
        {
            if (Libc.Poll(waits, 2, timeoutMs: -1) < 0 && Libc.Errno == Libc.Interrupted)
            {
                continue;
            }

            if (waits[1].Happened != 0)
            {
                return;
            }

            // A lost line wakes the driver too, which then fails in IsActive and is reopened.
            _lost = Libc.Read(_line.File, events, events.Length) <= 0 && Libc.Errno != Libc.Interrupted;
            _fell();
        }
    }
}
