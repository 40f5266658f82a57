namespace Tft28.Ui.Simulator;

/// <summary>
/// The program's half of one of the page's tools. Each <see cref="Viewer"/> has its own, and disposes of it when the
/// browser leaves.
/// </summary>
internal interface ITool : IDisposable
{
    /// <summary>Acts on a message from the page. A viewer's messages come one at a time, on a pool thread.</summary>
    /// <param name="type">The message's first word.</param>
    /// <param name="argument">What follows the first space, if anything.</param>
    /// <param name="cancellationToken">Cancelled when the browser leaves.</param>
    /// <returns>
    /// False if the message is another tool's or makes no sense. One that no tool takes closes the connection.
    /// </returns>
    ValueTask<bool> TryHandleAsync(string type, string argument, CancellationToken cancellationToken) => new(false);

    /// <summary>
    /// The moment to send updates: up to 60 times a second, and only once all that was sent before has left. It is
    /// called on a pool thread, possibly while a message is being handled.
    /// </summary>
    void Tick() { }

    void IDisposable.Dispose() { }
}
