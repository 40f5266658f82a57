namespace Tft28.Ui.Storage;

/// <summary>
/// Marks a property of settings or of a recipe whose value must not reach the audit trail, a message or an export. One
/// with a word such as Password, Pin, Token, Secret or ApiKey in its name counts as marked.
/// </summary>
/// <param name="isSecret">False for a property that only sounds secret, such as the number of a GPIO pin.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter)]
public sealed class SecretAttribute(bool isSecret = true) : Attribute
{
    /// <summary>Whether the value is a secret.</summary>
    public bool IsSecret { get; } = isSecret;
}
