using Microsoft.Extensions.Logging.Testing;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests;

/// <summary>The drivers on an emulated module and a fake clock, with no UI above them.</summary>
internal sealed class Rig
{
    public Rig(HardwareOptions options)
    {
        Clock = new Clock(Time, Time.Advance);
        Module = new EmulatedModule(options, Clock);
        Module.Violated += Violations.Add;
        Trace = Module.StartTrace();
        Display = Hardware.CreateDisplay(options, Module.Ports);
        if (Hardware.CreateTouch(options, Module.Ports, Display.Size) is { } sensor)
        {
            Reader = new TouchReader(sensor, Display.Size, Clock, Log) { Rotation = options.Rotation };
            Reader.Contact += Contacts.Add;
        }
    }

    public FakeTimeProvider Time { get; } = new();

    public FakeLogger Log { get; } = new();

    public Clock Clock { get; }

    public EmulatedModule Module { get; }

    public IDisplay Display { get; }

    public TouchReader Reader { get; }

    public IReadOnlyList<TracedCommand> Trace { get; }

    public List<string> Violations { get; } = [];

    public List<TouchContact> Contacts { get; } = [];

    public IEnumerable<TouchPhase> Phases => Contacts.Select(contact => contact.Phase);

    public void ShowBlank()
    {
        Display.Open();
        Display.Write(new Rect(Display.Size), new byte[new Rect(Display.Size).Area * 2]);
        Display.Present();
    }

    /// <summary>Steps the touch reader for a while.</summary>
    public void Read(int milliseconds)
    {
        for (var i = 0; i < milliseconds; i++)
        {
            Reader.Step();
            Time.Advance(Ms(1));
        }
    }

    public void Tap(Point onGlass)
    {
        Module.Touch(onGlass);
        Read(60);
        Module.Lift();
        Read(100);
    }
}
