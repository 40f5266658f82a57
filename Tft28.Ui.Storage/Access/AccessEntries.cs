namespace Tft28.Ui.Storage;

/// <summary>What the audit trail says of users. No entry holds a PIN, or its hash.</summary>
internal static class AccessEntries
{
    public static AuditEntry LoggedIn(ScreenUser user) => new(AuditKind.Access, "Logged in") { User = user.Name };

    public static AuditEntry LoggedOut(ScreenUser user) => new(AuditKind.Access, "Logged out") { User = user.Name };

    public static AuditEntry WrongPin(Account user) => About(user, "Wrong PIN");

    public static IEnumerable<AuditEntry> Between(Account? before, Account? after)
    {
        if (before is null || after is null)
        {
            yield return Levels(before is null ? "User added" : "User removed", before, after);
            yield break;
        }

        if (before.Name != after.Name)
        {
            yield return new(AuditKind.Access, "User renamed") { From = before.Name, To = after.Name };
        }

        if (before.Level != after.Level)
        {
            yield return Levels("Level changed", before, after);
        }

        if (before.Pin != after.Pin)
        {
            yield return About(after, "PIN changed") with
            {
                Format = AuditFormat.Secret,
            };
        }
    }

    private static AuditEntry About(Account user, string subject) =>
        new(AuditKind.Access, subject) { Detail = user.Name };

    private static AuditEntry Levels(string subject, Account? before, Account? after) =>
        About((after ?? before)!, subject) with
        {
            From = before?.Level.ToString(),
            To = after?.Level.ToString(),
            Format = AuditFormat.Term,
        };
}
