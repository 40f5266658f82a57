namespace Tft28.Ui.Hal;

/// <summary>
/// A wrong setting, a missing device or a missing permission. The message names the cause and the remedy, and is all
/// that gets printed: the fault is in the installation, so a stack trace would only bury it.
/// </summary>
public sealed class SetupException : Exception
{
    /// <summary>Creates the exception from a message that names the cause and the remedy.</summary>
    public SetupException(string message, Exception? innerException = null)
        : base(message, innerException) { }

    /// <inheritdoc/>
    public override string ToString() => Message;
}
