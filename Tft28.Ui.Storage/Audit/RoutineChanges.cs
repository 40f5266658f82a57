namespace Tft28.Ui.Storage;

/// <summary>
/// Tells a program's routine changes from people's, so that each can have a bound of its own. Any thread may use it.
/// </summary>
internal sealed class RoutineChanges(TimeProvider time)
{
    /// <summary>A page's timer runs as its user does, so only the rate gives it away.</summary>
    public const int MaxPerDay = 100;

    private const int MaxSubjects = 1000;

    private readonly Dictionary<(AuditKind Kind, string Subject, string Detail, string? User), int> _counts = [];
    private long _dayBegan = time.GetTimestamp();

    /// <summary>Counts an entry that the running code is making.</summary>
    /// <returns>Whether it is routine.</returns>
    public bool Count(AuditEntry entry)
    {
        if (entry.Kind == AuditKind.Control)
        {
            return false;
        }

        var isOfService = entry.User is null && !InputChange.IsOnScreen;
        if (isOfService && entry.Kind is not (AuditKind.Access or AuditKind.Clock))
        {
            return true;
        }

        lock (_counts)
        {
            if (time.GetElapsedTime(_dayBegan) >= TimeSpan.FromDays(1))
            {
                _dayBegan = time.GetTimestamp();
                _counts.Clear();
            }

            var key = (entry.Kind, entry.Subject, entry.Detail, entry.User);
            var earlier = _counts.GetValueOrDefault(key);
            var isOneTooMany = earlier == 0 ? _counts.Count == MaxSubjects : earlier == MaxPerDay;
            if (!isOneTooMany)
            {
                _counts[key] = earlier + 1;
            }

            return isOneTooMany;
        }
    }
}
