namespace Tft28.Ui.LinuxChecks;

/// <summary>The probe's network command, run as the service's user.</summary>
internal sealed class NetworkProbe(Machine machine)
{
    private static readonly Clock Clock = new();

    public Job Job { get; } = machine.Start(ServiceUser.Command($"{machine.Tool} network /tmp/network-state"));

    public string Ask(string command)
    {
        Job.Send(command);
        return ReadAnswer();
    }

    public string ReadAnswer() => Job.WaitForLine("^answer (.*)").Groups[1].Value;

    /// <summary>Waits until the program's copy of the state has every one of the parts.</summary>
    public string WaitFor(params string[] parts)
    {
        var state = "";
        Wait.Until(HasParts, () => $"{string.Join(" and ", parts)} in the state from {Job}");
        return state;

        bool HasParts()
        {
            Clock.Wait(TimeSpan.FromMilliseconds(100));
            state = Ask("state");
            return parts.All(part => state.Contains(part, StringComparison.Ordinal));
        }
    }
}
