namespace Tft28.Ui;

/// <summary>Whether the UI thread is blocked, and after how long it counts so. Any thread may use it.</summary>
internal sealed class BlockedState
{
    public static readonly TimeSpan DefaultLimit = TimeSpan.FromSeconds(3);

    private long _limitTicks = DefaultLimit.Ticks;

    public TimeSpan Limit
    {
        get => TimeSpan.FromTicks(Volatile.Read(ref _limitTicks));
        set
        {
            if (value is not { TotalSeconds: >= 1, TotalDays: <= 1 })
            {
                throw new ArgumentOutOfRangeException(
                    nameof(value),
                    $"A limit of {value} is not possible. Use a second to a day."
                );
            }

            Volatile.Write(ref _limitTicks, value.Ticks);
        }
    }

    public bool IsBlocked
    {
        get => Volatile.Read(ref field);
        set => Volatile.Write(ref field, value);
    }
}
