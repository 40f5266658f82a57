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
        Display = (IPanel)Hardware.CreateDisplay(options, Module.Ports, Log);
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

    public IPanel Display { get; }

    public TouchReader Reader { get; }

    public IReadOnlyList<TracedCommand> Trace { get; }

    public List<string> Violations { get; } = [];

    public List<TouchContact> Contacts { get; } = [];

    public IEnumerable<TouchPhase> Phases => Contacts.Select(contact => contact.Phase);

    public void ShowBlank()
    {
        Display.Open();
        Display.Write(
            new Rect(Display.Size),
            new byte[new Rect(Display.Size).Area * (Display.Format == PixelFormat.Rgb565 ? 2 : 3)]
        );
        Display.Present();
    }

    /// <summary>What an eye sees, held so that a picture in the given rotation is upright.</summary>
    public uint[] Look(Rotation rotation = Rotation.None)
    {
        var glass = new uint[new Rect(Display.Size).Area];
        Module.Look(glass, rotation);
        return glass;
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
        Reader.Step();
        Module.Touch(onGlass);
        Read(60);
        Module.Lift();
        Read(100);
    }
}
