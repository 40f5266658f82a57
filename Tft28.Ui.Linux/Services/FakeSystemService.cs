using System.ComponentModel;

namespace Tft28.Ui.Linux;

/// <summary>The failures that every fake of a system service can have.</summary>
public abstract class FakeSystemService : ISystemService
{
    private readonly string _title;

    private protected FakeSystemService(string title, TimeProvider time)
    {
        _title = title;
        Time = time;
    }

    /// <inheritdoc/>
    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>Set it to make the service unusable. Its methods then throw.</summary>
    public ServiceProblem? Problem
    {
        get;
        set
        {
            field = value;
            NotifyChanged();
        }
    }

    /// <summary>Whether its state can be read and every change is refused, as with no polkit rules.</summary>
    public bool IsForbidden { get; set; }

    /// <summary>How long it takes to answer a call.</summary>
    public TimeSpan Delay { get; set; }

    private protected TimeProvider Time { get; }

    private protected void NotifyChanged() => PropertyChanged?.Invoke(this, new(null));

    /// <summary>Each method begins with this.</summary>
    private protected async Task AnswerAsync(CancellationToken token)
    {
        await Task.Delay(Delay, Time, token);
        var problem = Problem ?? (IsForbidden ? ServiceProblem.Forbidden : null);
        if (problem is not null)
        {
            throw new SystemServiceException(_title, problem.Value);
        }
    }
}
