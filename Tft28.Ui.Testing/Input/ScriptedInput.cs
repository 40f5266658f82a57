using Tft28.Ui.Hal;

namespace Tft28.Ui.Testing;

/// <summary>The keys, the knob and the scanner of a harness.</summary>
internal sealed class ScriptedInput : IInputSource
{
    public event Action<InputEvent>? Input;

    public event Action? Woken
    {
        add { }
        remove { }
    }

    /// <summary>How many codes have been sent.</summary>
    public int Scans { get; private set; }

    public void Send(InputEvent input)
    {
        if (input.Kind == InputKind.Scan)
        {
            Scans++;
        }

        Input?.Invoke(input);
    }

    public TimeSpan Step() => Clock.Never;

    public void Close() { }
}
