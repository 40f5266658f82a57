using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Tft28.Ui.LinuxChecks;

/// <summary>A command that runs in the guest while the check goes on. Disposing of it kills it.</summary>
internal sealed class Job : IDisposable
{
    private const string IdPrefix = "process-group ";

    private readonly Machine _machine;
    private readonly string _command;
    private readonly Process _ssh;
    private readonly List<string> _lines = [];
    private volatile string? _processGroup;
    private int _openStreams = 2;
    private int _nextLine;
    private bool _isDisposed;

    public Job(Machine machine, Ssh ssh, string command, string user)
    {
        _machine = machine;
        _command = command;

        // sshd gives each command a process group of its own.
        _ssh = Host.Start(ssh.Command($"echo {IdPrefix}$$; exec bash -c {Host.Quote(command)}", user));
        _ssh.OutputDataReceived += Receive;
        _ssh.ErrorDataReceived += Receive;
        _ssh.BeginOutputReadLine();
        _ssh.BeginErrorReadLine();
    }

    /// <summary>Its output and its errors so far.</summary>
    public IReadOnlyList<string> Lines
    {
        get
        {
            lock (_lines)
            {
                return [.. _lines];
            }
        }
    }

    private bool HasEnded => Volatile.Read(ref _openStreams) == 0;

    /// <summary>Waits for a line that matches, after the one that the last call found.</summary>
    public Match WaitForLine(string pattern)
    {
        var regex = new Regex(pattern);
        Wait.Until(() => HasEnded || IndexOf(regex) >= 0, () => $"a line '{pattern}' from {this}");
        var index = IndexOf(regex);
        if (index < 0)
        {
            throw new InvalidOperationException($"No line '{pattern}' came before the end of {this}");
        }

        _nextLine = index + 1;
        _machine.Wires.CatchUp();
        return regex.Match(Lines[index]);
    }

    /// <summary>Waits for the next line of a word and two numbers, such as <c>down 30 50</c>.</summary>
    public Point WaitForPoint(string word)
    {
        var match = WaitForLine($@"^{word} (-?\d+) (-?\d+)$");
        var x = int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
        var y = int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture);
        return new Point(x, y);
    }

    /// <summary>Whether <see cref="WaitForLine"/> would find its line at once.</summary>
    public bool HasLine(string pattern) => IndexOf(new Regex(pattern)) >= 0;

    /// <summary>Writes a line to its input.</summary>
    public void Send(string line) => _ssh.StandardInput.WriteLine(line);

    /// <summary>Sends it SIGTERM, and returns its exit code.</summary>
    public int Stop()
    {
        Signal("TERM");
        return WaitForExit();
    }

    public int WaitForExit()
    {
        Wait.Until(() => HasEnded, () => $"the end of {this}");
        _ssh.WaitForExit();
        _machine.Wires.CatchUp();
        return _ssh.ExitCode;
    }

    public override string ToString() => $"{_command}\n{string.Join('\n', Lines.TakeLast(40))}";

    public void Dispose()
    {
        if (_isDisposed)
        {
            return;
        }

        _isDisposed = true;
        Signal("KILL");

        // Once ssh has ended, the guest has closed the command's devices.
        if (!_ssh.WaitForExit(Wait.Limit))
        {
            _ssh.Kill();
        }

        _ssh.Dispose();
    }

    public void Signal(string name)
    {
        Wait.Until(() => HasEnded || _processGroup is not null, () => $"the start of {this}");
        if (!HasEnded)
        {
            _machine.Try($"kill -s {name} -- -{_processGroup}");
        }
    }

    private int IndexOf(Regex regex)
    {
        lock (_lines)
        {
            return _lines.FindIndex(_nextLine, regex.IsMatch);
        }
    }

    private void Receive(object sender, DataReceivedEventArgs received)
    {
        if (received.Data is not { } line)
        {
            Interlocked.Decrement(ref _openStreams);
        }
        else if (_processGroup is null && line.StartsWith(IdPrefix, StringComparison.Ordinal))
        {
            _processGroup = line[IdPrefix.Length..];
        }
        else
        {
            lock (_lines)
            {
                _lines.Add(line);
            }
        }
    }
}
