using System.Collections.Concurrent;
using System.Net.Sockets;

namespace Tft28.Ui.LinuxChecks;

/// <summary>
/// The guest's GPIO lines, buses and PWM channels, and the emulated module that is wired to them. Line n of the second
/// GPIO chip is line 100 + n here.
/// </summary>
internal sealed class Wires : IDisposable
{
    private const int LinesPerChip = 100;

    /// <summary>An emulated chip tells when its interrupt line falls, but must be asked whether it has risen.</summary>
    private static readonly TimeSpan InputPoll = TimeSpan.FromMilliseconds(10);

    private readonly Lock _gate = new();
    private readonly Socket _listener = new(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
    private readonly GuestTime _time = new();
    private readonly ConcurrentQueue<string> _violations = [];
    private readonly AutoResetEvent _inputFell = new(false);
    private readonly GpioState _gpio;
    private readonly Dictionary<int, PwmState> _channels = [];
    private readonly Thread _poller;
    private ModuleConnector? _connector;
    private Link? _link;
    private long _pongs;
    private volatile bool _isDisposed;

    public Wires(string socketPath)
    {
        _gpio = new GpioState(SendInput, (line, level) => LineChanged?.Invoke(line, level));
        _listener.Bind(new UnixDomainSocketEndPoint(socketPath));
        _listener.Listen();
        _poller = new Thread(PollInputs) { IsBackground = true };
        _poller.Start();
    }

    /// <summary>Raised on the link's thread with a line and its new <see cref="Level"/>.</summary>
    public event Action<int, bool?>? LineChanged;

    public EmulatedModule? Module => _connector?.Module;

    /// <summary>The rules of the emulated chips that have been broken. A check fails if it leaves any.</summary>
    public IReadOnlyList<string> TakeViolations()
    {
        List<string> taken = [];
        while (_violations.TryDequeue(out var violation))
        {
            taken.Add(violation);
        }

        return taken;
    }

    /// <summary>The level that the guest drives a line to, or null if the line is an input.</summary>
    public bool? Level(int line)
    {
        lock (_gate)
        {
            return _gpio.Level(line);
        }
    }

    /// <summary>The pull that the guest has last chosen for a line. It outlasts the line's release.</summary>
    public Pull PullOf(int line)
    {
        lock (_gate)
        {
            return _gpio.PullOf(line);
        }
    }

    public PwmState Pwm(int channel)
    {
        lock (_gate)
        {
            return _channels.GetValueOrDefault(channel);
        }
    }

    /// <summary>Returns once all that the guest has sent so far has been handled.</summary>
    public void CatchUp()
    {
        var pongs = Interlocked.Read(ref _pongs);
        var link = _link!;
        lock (_gate)
        {
            link.Send(new Message(MessageType.Ping));
        }

        Wait.Until(() => Interlocked.Read(ref _pongs) > pongs || !link.IsOpen, "the guest's module to answer");
    }

    public EmulatedModule Attach(HardwareOptions options, Func<Clock, EmulatedModule> create)
    {
        CatchUp();
        var module = create(new Clock(_time));
        lock (_gate)
        {
            _connector?.Dispose();
            module.Violated += _violations.Enqueue;
            _connector = new ModuleConnector(module, options, () => _inputFell.Set());
            _gpio.Attach(_connector);
        }

        return module;
    }

    /// <summary>Takes the connection of a qemu that has just started.</summary>
    public void Connect()
    {
        _link?.Dispose();
        lock (_gate)
        {
            Reset();
            _link = new Link(_listener.Accept(), Receive);
        }
    }

    public void Dispose()
    {
        _isDisposed = true;
        _poller.Join();
        _link?.Dispose();
        _connector?.Dispose();
        _listener.Dispose();
        _inputFell.Dispose();
    }

    private void Receive(Message message, byte[] data)
    {
        lock (_gate)
        {
            if (message.Type == MessageType.Hello)
            {
                Reset();
            }

            _time.StandAt(message.TimeNs);
            byte[]? answer = null;
            try
            {
                answer = Handle(message, data);
            }
            catch (IOException)
            {
                // No chip has acknowledged, or the check has injected a fault. A write has no way to tell.
            }
            catch (Exception error)
            {
                _violations.Enqueue($"{message} ended in {error}");
            }

            if (message.Type is MessageType.Sync or MessageType.SpiTransfer or MessageType.I2c)
            {
                _gpio.SendInputs();
                _link!.Send(new Message(MessageType.Answer, First: answer is null ? 1u : 0u), answer);
            }
        }
    }

    /// <returns>The answer's bytes, or null for a transfer that has failed.</returns>
    private byte[]? Handle(Message message, byte[] data)
    {
        switch (message.Type)
        {
            case MessageType.Drive:
                _gpio.Drive(message.Lines());
                break;
            case MessageType.Listen:
                _gpio.Listen(message.Line);
                break;
            case MessageType.Release:
                _gpio.Release(message.Line);
                break;
            case MessageType.Pull:
                _gpio.SetPull(message.Line, (Pull)message.Second);
                break;
            case MessageType.Pong:
                Interlocked.Increment(ref _pongs);
                break;
            case MessageType.Pwm:
                SetPwm(message);
                break;
            case MessageType.SpiWrite:
                _connector?.WriteSpi(SpiTarget.Of(message), data);
                break;
            case MessageType.SpiTransfer:
                return _connector?.TransferSpi(SpiTarget.Of(message), data) ?? new byte[data.Length];
            case MessageType.I2c:
                return _connector?.TransferI2c(message.Unit, (int)message.First, data, (int)message.Second);
        }

        return [];
    }

    private void SetPwm(Message message)
    {
        _channels[message.Unit] = new PwmState(
            PeriodNs: (long)message.First,
            DutyNs: (long)message.Second,
            IsEnabled: (message.Third & 1) != 0,
            IsInverted: (message.Third & 2) != 0
        );
    }

    /// <summary>As after a reset of the processor: every line is an input, and no channel runs.</summary>
    private void Reset()
    {
        _gpio.Reset();
        _channels.Clear();
        _time.Forget();
    }

    private void PollInputs()
    {
        while (!_isDisposed)
        {
            _inputFell.WaitOne(InputPoll);
            lock (_gate)
            {
                _gpio.SendInputs();
            }
        }
    }

    private void SendInput(int line, bool isHigh)
    {
        var bit = line % LinesPerChip;
        var mask = 1UL << bit;
        _link!.Send(new Message(MessageType.Levels, (ushort)(line - bit), First: mask, Second: isHigh ? mask : 0));
    }
}
