namespace Tft28.Ui;

/// <summary>
/// A source whose public events come later, on another thread. A binding only marks itself, so it is told at once.
/// </summary>
internal interface IQueuedSource
{
    /// <summary>Raised on the thread that made the change. A handler must neither throw nor wait.</summary>
    event Action? ChangedNow;
}
