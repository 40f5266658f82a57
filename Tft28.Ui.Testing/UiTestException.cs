namespace Tft28.Ui.Testing;

/// <summary>Fails a test under any framework, and says what was found and what to do about it.</summary>
public sealed class UiTestException : Exception
{
    internal UiTestException(string message, Exception? innerException = null)
        : base(message, innerException) { }
}
