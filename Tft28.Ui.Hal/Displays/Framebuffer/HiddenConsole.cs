using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Hal;

/// <summary>
/// Keeps a virtual console in front in graphics mode, in which the kernel draws no text and no cursor. A process
/// without privileges may do that only to its controlling terminal. A service has none, so it can adopt a spare one.
/// </summary>
internal sealed class HiddenConsole : IDisposable
{
    public const string SparePath = "/dev/tty8";

    public const string Remedy =
        $"{DeviceNode.InstallRules}, and reboot: a service needs {SparePath}. "
        + "From a remote shell, run the program with sudo.";

    /// <summary>Logins take the consoles 1 to 6, and a desktop takes 7.</summary>
    private const int Spare = 8;

    private const uint SetControllingTerminal = 0x540E;
    private const uint GetDeviceNumber = 0x80045432;
    private const uint SetMode = 0x4B3A;
    private const uint SetKeyboardMode = 0x4B45;
    private const uint Activate = 0x5606;
    private const int TextMode = 0;
    private const int GraphicsMode = 1;
    private const int UnicodeKeyboard = 3;
    private const int NoKeyboard = 4;
    private const int ConsoleMajor = 4;

    private static readonly TimeSpan MaxSwitchTime = TimeSpan.FromSeconds(2);

    private readonly SafeFileHandle _terminal;
    private readonly int _returnTo;
    private bool _hasMutedKeyboard;

    private HiddenConsole(SafeFileHandle terminal, int returnTo)
    {
        _terminal = terminal;
        _returnTo = returnTo;
    }

    /// <summary>The number of the console in front; null if the kernel has no virtual consoles.</summary>
    public static int? Active => Sysfs.NumberOf(Sysfs.ReadTextOrNull("/sys/class/tty/tty0/active") ?? "", "tty");

    /// <returns>Null if this process may not.</returns>
    public static HiddenConsole? TryHide(Clock clock)
    {
        // The spare one is in front if an earlier run was killed.
        var active = Active ?? 1;
        return active == Spare ? TrySpare(returnTo: 1, clock) : TryOwn(active) ?? TrySpare(active, clock);
    }

    public void Dispose()
    {
        // The kernel does not switch away from a console in graphics mode.
        Libc.TryIoctl(_terminal, SetMode, TextMode);
        if (_hasMutedKeyboard)
        {
            Libc.TryIoctl(_terminal, SetKeyboardMode, UnicodeKeyboard);
        }

        Libc.TryIoctl(_terminal, Activate, _returnTo);
        _terminal.Dispose();
    }

    /// <summary>A program that was started at the console stays there, so that Ctrl+C reaches it.</summary>
    private static HiddenConsole? TryOwn(int active)
    {
        var terminal = Libc.TryOpen("/dev/tty");
        if (terminal is null)
        {
            return null;
        }

        Span<int> device = [0];
        Libc.TryIoctl(terminal, GetDeviceNumber, MemoryMarshal.AsBytes(device));
        if (device[0] != ((ConsoleMajor << 8) | active))
        {
            terminal.Dispose();
            return null;
        }

        return TryEnterGraphicsMode(terminal, active);
    }

    private static HiddenConsole? TrySpare(int returnTo, Clock clock)
    {
        var terminal = Libc.TryOpen(SparePath);
        if (terminal is null)
        {
            return null;
        }

        var isAdopted = Libc.TryIoctl(terminal, SetControllingTerminal, 0) == 0;
        var hidden = TryEnterGraphicsMode(terminal, returnTo);
        if (hidden is null)
        {
            return null;
        }

        if (isAdopted)
        {
            // Otherwise Ctrl+C on an attached keyboard would end the service.
            Libc.TryIoctl(terminal, SetKeyboardMode, NoKeyboard);
            hidden._hasMutedKeyboard = true;
        }

        // The switch happens later, or never if another program has the console in graphics mode.
        Libc.TryIoctl(terminal, Activate, Spare);
        var giveUpAt = clock.Now + MaxSwitchTime;
        while (Active != Spare && clock.Now < giveUpAt)
        {
            clock.Wait(TimeSpan.FromMilliseconds(5));
        }

        return hidden;
    }

    private static HiddenConsole? TryEnterGraphicsMode(SafeFileHandle terminal, int returnTo)
    {
        var errno = Libc.TryIoctl(terminal, SetMode, GraphicsMode);
        if (errno != 0)
        {
            terminal.Dispose();
            return null;
        }

        return new HiddenConsole(terminal, returnTo);
    }
}
