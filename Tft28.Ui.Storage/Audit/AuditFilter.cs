namespace Tft28.Ui.Storage;

/// <summary>Chooses entries of the <see cref="AuditTrail"/>. An entry must meet every condition that is set.</summary>
public sealed record AuditFilter
{
    /// <summary>The earliest time.</summary>
    public DateTimeOffset? From { get; init; }

    /// <summary>The time at which the entries end. It is not included.</summary>
    public DateTimeOffset? To { get; init; }

    /// <summary>The exact name of the user.</summary>
    public string? User { get; init; }

    /// <summary>The kind of entry.</summary>
    public AuditKind? Kind { get; init; }

    /// <summary>The exact <see cref="AuditEntry.Subject"/> or <see cref="AuditEntry.Detail"/>.</summary>
    public string? Subject { get; init; }

    internal LogQuery ToQuery() =>
        new LogQuery(From, To)
            .Where("user = ?", User)
            .Where("kind = ?", (int?)Kind)
            .Where("subject = ? OR detail = ?", Subject);
}
