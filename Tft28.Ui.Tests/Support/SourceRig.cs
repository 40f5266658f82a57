using Microsoft.Extensions.Logging.Testing;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Input;

/// <summary>Steps an input source as its thread would: only when it is due or has asked to be woken.</summary>
internal sealed class SourceRig
{
    private readonly FakeTimeProvider _time = new();
    private bool _isWoken;

    public SourceRig(Func<Clock, FakeLogger, IInputSource> create)
    {
        Clock = new Clock(_time, _time.Advance);
        Source = create(Clock, Log);
        Source.Woken += () => _isWoken = true;
        Source.Input += input =>
        {
            Events.Add(input);
            var detail = input.Kind == InputKind.Turn ? $"{input.Steps}" : input.Text ?? $"{input.Key}";
            Journal.Add($"{input.Kind} {detail}");
        };
    }

    public Clock Clock { get; }

    public IInputSource Source { get; }

    public FakeLogger Log { get; } = new();

    public Journal Journal { get; } = [];

    public List<InputEvent> Events { get; } = [];

    public TimeSpan Due { get; private set; }

    public SourceRig Run(double milliseconds = 1)
    {
        var end = Clock.Now + Ms(milliseconds);
        while (Clock.Now < end)
        {
            if (_isWoken || Clock.Now >= Due)
            {
                _isWoken = false;
                Due = Source.Step();
            }

            _time.Advance(Ms(0.25));
        }

        return this;
    }

    public void Expect(params string[] entries) => Journal.Expect(entries);
}
