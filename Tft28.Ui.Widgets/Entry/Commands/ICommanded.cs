namespace Tft28.Ui.Widgets;

/// <summary>An input whose value can belong to a device, and then changes only once that has confirmed it.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
public interface ICommanded<T> : IValueInput<T>
    where T : struct
{
    /// <summary>
    /// Sends the value that the user wants. Success makes it the value; a <see cref="CommandRefusedException"/> shows
    /// its reason. The token is cancelled by the time-out and by the screen stopping, but never by the page closing.
    /// </summary>
    Func<T, CancellationToken, Task>? Command { get; set; }

    /// <summary>How long the command may take, up to a day. It starts as 5 s.</summary>
    TimeSpan CommandTimeout { get; set; }

    /// <summary>
    /// The value that has been asked for and is not confirmed yet. The widget takes no input meanwhile.
    /// </summary>
    T? Pending { get; }
}
