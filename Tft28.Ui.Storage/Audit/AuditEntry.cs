namespace Tft28.Ui.Storage;

/// <summary>One change in the <see cref="AuditTrail"/>.</summary>
/// <param name="Kind">What kind of thing was changed.</param>
/// <param name="Subject">What was changed, untranslated. For a property, it is the path.</param>
public sealed record AuditEntry(AuditKind Kind, string Subject)
{
    /// <summary>When it happened, corrected if the clock was set afterwards.</summary>
    public DateTimeOffset Time { get; init; }

    /// <summary>The name of whoever was logged in, or null for nobody.</summary>
    public string? User { get; init; }

    /// <summary>The recipe or user concerned, or the setting that a control changed. It is not translated.</summary>
    public string Detail { get; init; } = "";

    /// <summary>The value before, or null if there was none.</summary>
    public string? From { get; init; }

    /// <summary>The value after, or null if there is none.</summary>
    public string? To { get; init; }

    /// <summary>The unit of both values.</summary>
    public string Unit { get; init; } = "";

    /// <summary>How both values are written.</summary>
    public AuditFormat Format { get; init; }
}

/// <summary>What kind of thing an <see cref="AuditEntry"/> is about.</summary>
public enum AuditKind
{
    /// <summary>Something that the program has recorded itself.</summary>
    Other = 0,

    /// <summary>A setting.</summary>
    Setting = 1,

    /// <summary>A set-point, or an input with a command.</summary>
    Control = 2,

    /// <summary>A recipe.</summary>
    Recipe = 3,

    /// <summary>A user or a log-in.</summary>
    Access = 4,

    /// <summary>The wall clock.</summary>
    Clock = 5,
}

/// <summary>How the values of an <see cref="AuditEntry"/> are written. None depends on a culture.</summary>
public enum AuditFormat
{
    /// <summary>A text, which is shown as it is.</summary>
    Text = 0,

    /// <summary>A number in the invariant culture, such as <c>-12.5</c>.</summary>
    Number = 1,

    /// <summary>Either <c>true</c> or <c>false</c>.</summary>
    Boolean = 2,

    /// <summary>A date and time with its offset, in the round-trip format.</summary>
    Time = 3,

    /// <summary>One of the program's own words, which is translated when it is shown.</summary>
    Term = 4,

    /// <summary>A secret. Neither value is stored.</summary>
    Secret = 5,
}
