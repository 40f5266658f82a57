namespace Tft28.Ui;

/// <summary>
/// A condition that an operator must hear of. <see cref="AlarmCenter.Define"/> makes one, and any thread may use it.
/// </summary>
public class Alarm
{
    private static readonly TimeSpan DefaultShelveTime = TimeSpan.FromDays(1);
    private static readonly TimeSpan ShelveTimeLimit = TimeSpan.FromDays(30);

    private readonly AlarmCenter _center;
    private AlarmState? _state;
    private Shelving? _shelving;
    private AccessLevel? _requiredLevel;
    private long _maxShelveTicks;

    internal Alarm(AlarmCenter center, string name, Severity severity, bool latches)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        _center = center;
        Name = LogBook.Truncate(name);
        Severity = severity;
        Latches = latches;
        _maxShelveTicks = severity == Severity.Critical ? 0 : DefaultShelveTime.Ticks;
    }

    /// <summary>What it is called on the screen. It is a key of <see cref="Screen.Localizer"/>.</summary>
    public string Name { get; }

    /// <summary>How much it matters.</summary>
    public Severity Severity { get; }

    /// <summary>Whether it stands until it is acknowledged, even if its condition has ended.</summary>
    public bool Latches { get; }

    /// <summary>How it stands, or null if it does not. Shelving does not hide it here.</summary>
    public AlarmState? State
    {
        get => Volatile.Read(ref _state);
        internal set => Volatile.Write(ref _state, value);
    }

    /// <summary>
    /// The level that the stock widgets ask for before they acknowledge, shelve or unshelve it; by default
    /// <see cref="AlarmCenter.RequiredLevel"/>. Calls from code are not checked.
    /// </summary>
    public AccessLevel RequiredLevel
    {
        get => _requiredLevel ?? _center.RequiredLevel;
        set => _requiredLevel = value;
    }

    /// <summary>
    /// The longest time that it can be shelved for, up to 30 days. Zero forbids shelving, and is the default for a
    /// critical alarm; for others the default is a day. Lowering it shortens a shelving that is under way.
    /// </summary>
    public TimeSpan MaxShelveTime
    {
        get => new(Volatile.Read(ref _maxShelveTicks));
        set
        {
            if (value < TimeSpan.Zero || value > ShelveTimeLimit)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(MaxShelveTime),
                    $"MaxShelveTime of '{this}' cannot be {value}. Use zero to 30 days."
                );
            }

            Volatile.Write(ref _maxShelveTicks, value.Ticks);
            _center.ShortenShelving(Name, value);
        }
    }

    /// <summary>Whether it is shelved, which it can be whether it stands or not.</summary>
    public bool IsShelved => Shelving is not null;

    /// <summary>How much longer it stays shelved, or zero.</summary>
    public TimeSpan ShelveTimeLeft => Shelving?.Left ?? TimeSpan.Zero;

    internal Shelving? Shelving
    {
        get => Volatile.Read(ref _shelving);
        set => Volatile.Write(ref _shelving, value);
    }

    internal AlarmCenter Center => _center;

    /// <summary>Whether it has been raised in this run, which makes a stored raising out of date.</summary>
    internal bool WasRaised { get; set; }

    /// <summary>An acknowledged alarm that is not active has been restored, and waits to hear how things are.</summary>
    internal bool CanBeCleared => State is { IsActive: true } or { IsAcknowledged: true };

    /// <summary>
    /// Says that the condition holds. It neither throws nor waits for a handler. While the condition goes on holding,
    /// a call does nothing and allocates nothing.
    /// </summary>
    /// <param name="detail">More about it, such as the reading that set it off.</param>
    public void Raise(string detail = "")
    {
        if (State is not { IsActive: true })
        {
            _center.Register.Apply(this, AlarmChange.Raised, detail);
        }
    }

    /// <summary>Says that the condition does not hold.</summary>
    public void Clear()
    {
        if (CanBeCleared)
        {
            _center.Register.Apply(this, AlarmChange.Cleared);
        }
    }

    /// <summary>Notes that the operator has seen it. It stands on for as long as its condition holds.</summary>
    public void Acknowledge() => _center.Register.Apply(this, AlarmChange.Acknowledged);

    /// <summary>
    /// Keeps it off the banner for a time, in place of any earlier shelving. It is still raised, cleared and logged.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The time is not positive, or is over <see cref="MaxShelveTime"/>.
    /// </exception>
    public void Shelve(TimeSpan duration)
    {
        var max = MaxShelveTime;
        if (duration <= TimeSpan.Zero || duration > max)
        {
            throw new ArgumentOutOfRangeException(
                nameof(duration),
                $"Cannot shelve '{this}' for {duration}: its MaxShelveTime is {max}. "
                    + "Give a positive time within that, or raise MaxShelveTime."
            );
        }

        _center.Register.Shelve(this, duration);
    }

    /// <summary>Ends its shelving. If it stands, it is unacknowledged again.</summary>
    public void Unshelve() => _center.Register.Apply(this, AlarmChange.Unshelved);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
