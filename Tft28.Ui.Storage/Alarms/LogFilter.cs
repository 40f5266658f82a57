namespace Tft28.Ui.Storage;

/// <summary>Which entries of a <see cref="StoredLog"/> are wanted. A property that is null lets all through.</summary>
public sealed record LogFilter
{
    /// <summary>The earliest time.</summary>
    public DateTimeOffset? From { get; init; }

    /// <summary>The time at which the entries end. It is not included.</summary>
    public DateTimeOffset? To { get; init; }

    /// <summary>The least severity.</summary>
    public Severity? MinSeverity { get; init; }

    /// <summary>The exact <see cref="LogEntry.Text"/>, which for an alarm is its untranslated name.</summary>
    public string? Text { get; init; }

    /// <summary>What happened to the alarm.</summary>
    public AlarmChange? Change { get; init; }

    /// <summary>The exact name of the user.</summary>
    public string? User { get; init; }

    internal LogQuery ToQuery() =>
        new LogQuery(From, To)
            .Where("severity >= ?", (int?)MinSeverity)
            .Where("text = ?", Text)
            .Where("change = ?", (int?)Change)
            .Where("user = ?", User);
}
