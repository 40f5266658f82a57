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

    public void Send(InputEvent input) => Input?.Invoke(input);

    public TimeSpan Step() => Clock.Never;

    public void Close() { }
}
