using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tft28.Ui.Storage;

/// <summary>
/// Makes one entry of a control's change and of the setting that it changes to the same value. The setting comes first,
/// and is recorded at once under the control's name. The control's own entry is then left out.
/// </summary>
internal sealed class ControlEntries
{
    /// <summary>A loop that a secret input has started may go on changing settings for ever.</summary>
    private const int MaxSettings = 1000;

    private readonly ConditionalWeakTable<InputChange, List<AuditEntry>> _settingsChanged = [];

    /// <summary>The entries for settings that have changed together, as part of a control's change.</summary>
    public List<AuditEntry> ForSettings(InputChange change, IReadOnlyList<AuditEntry> settings)
    {
        var own = EntryOf(change);
        var earlier = _settingsChanged.GetOrCreateValue(change);
        lock (earlier)
        {
            var isRecorded = earlier.Any(setting => Holds(setting, change.To));
            var merged = isRecorded ? null : FindOwnSetting(change, settings);
            earlier.AddRange(settings.Take(MaxSettings - earlier.Count));
            return [.. settings.Select(Describe)];

            AuditEntry Describe(AuditEntry setting)
            {
                if (ReferenceEquals(setting, merged))
                {
                    return Merge(own, setting);
                }

                return change.IsSecret ? setting with { Format = AuditFormat.Secret } : setting;
            }
        }
    }

    /// <returns>The entry for a confirmed change, or null if a setting's entry has told of it.</returns>
    public AuditEntry? ForConfirmed(InputChange change)
    {
        var settings = _settingsChanged.GetOrCreateValue(change);
        lock (settings)
        {
            return settings.Any(setting => Holds(setting, change.To)) ? null : EntryOf(change);
        }
    }

    /// <summary>A recipe's entry keeps its subject, since its detail holds the recipe's name.</summary>
    private static AuditEntry Merge(AuditEntry own, AuditEntry setting)
    {
        var merged = setting.Kind switch
        {
            AuditKind.Setting => own with { Detail = setting.Subject },
            _ => setting with { Unit = own.Unit },
        };
        var isSecret = own.Format == AuditFormat.Secret || setting.Format == AuditFormat.Secret;
        return isSecret ? merged with { Format = AuditFormat.Secret } : merged;
    }

    /// <summary>A secret setting may hold any number, which the control's entry must then not give away.</summary>
    private static bool Holds(AuditEntry setting, object? value) =>
        setting.Format == AuditFormat.Secret ? value is decimal : AreEqual(setting.To, value);

    /// <summary>If several settings could be the control's, each keeps its own name.</summary>
    private static AuditEntry? FindOwnSetting(InputChange change, IReadOnlyList<AuditEntry> settings)
    {
        var candidates = settings.Where(setting => Holds(setting, change.To)).ToList();
        if (candidates.Count > 1)
        {
            candidates.RemoveAll(setting => !AreEqual(setting.From, change.From));
        }

        return candidates is [var only] ? only : null;
    }

    private static bool AreEqual(string? stored, object? value) =>
        value is decimal number
            ? decimal.TryParse(stored, NumberStyles.Float, CultureInfo.InvariantCulture, out var other)
                && other == number
            : value is not null && string.Equals(stored, TextOf(value), StringComparison.OrdinalIgnoreCase);

    private static AuditEntry EntryOf(InputChange change) =>
        new(AuditKind.Control, change.Caption)
        {
            User = change.User?.Name,
            From = TextOf(change.From),
            To = TextOf(change.To),
            Unit = change.Unit,
            Format = change switch
            {
                { IsSecret: true } => AuditFormat.Secret,
                { To: bool } => AuditFormat.Boolean,
                { To: decimal or double or float or int or long } => AuditFormat.Number,
                _ => AuditFormat.Text,
            },
        };

    private static string? TextOf(object? value) =>
        value switch
        {
            null => null,
            bool isOn => isOn ? "true" : "false",

            // A decimal's trailing zeros tell only how it was worked out.
            decimal number => number.ToString("0.############################", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
