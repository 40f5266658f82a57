namespace Tft28.Ui.Widgets;

/// <summary>
/// The value that the user is in the middle of setting. A source may answer each change late or with another value; a
/// control shows its draft and goes on from it, so that the answers neither shake it nor swallow steps.
/// </summary>
internal sealed class DraftValue<T>(Widget owner, Action dropped)
    where T : struct
{
    private readonly TimeSpan _pause = TimeSpan.FromMilliseconds(500);
    private IDisposable? _expiry;

    public T? Value { get; private set; }

    /// <summary>Keeps a value until it is dropped, as under a finger.</summary>
    public void Hold(T? value)
    {
        _expiry?.Dispose();
        Value = value;
        _expiry = null;
    }

    /// <summary>Keeps a value until the user pauses, as between the detents of a knob.</summary>
    public void HoldBriefly(T value)
    {
        Hold(value);
        _expiry = owner.After(_pause, Drop);
    }

    public void Drop()
    {
        if (Value is not null)
        {
            Hold(null);
            dropped();
        }
    }
}
