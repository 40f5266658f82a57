using System.Diagnostics.CodeAnalysis;

namespace Tft28.Ui;

/// <summary>One time that a page is open, from its construction or its opening to its closing.</summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The token must stay usable after the page has closed, and the source has no timer."
)]
internal sealed class PageSession
{
    private readonly CancellationTokenSource _closing = new();
    private readonly TaskCompletionSource _closed = new();
    private PageSession? _predecessor;
    private bool _isHandedOver;

    public CancellationToken Closing => _closing.Token;

    public Task Closed => _closed.Task;

    public bool HasEnded => _closing.IsCancellationRequested;

    public object? Result { get; set; }

    /// <summary>Where the page has been opened, even if that waits for another change to end.</summary>
    public Navigator? Navigator { get; set; }

    public void Cancel()
    {
        Navigator = null;
        _closing.Cancel();
    }

    /// <summary>
    /// Those who await the page go on inside this call, so it comes once the stack is in order again.
    /// </summary>
    public void Complete()
    {
        if (_isHandedOver)
        {
            return;
        }

        for (var session = this; session is not null; session = session._predecessor)
        {
            session.Result = Result;
            session._closed.TrySetResult();
        }
    }

    /// <summary>Those who await this page get the result of the one that is built in its place.</summary>
    public void HandOverTo(PageSession successor)
    {
        _isHandedOver = true;
        successor._predecessor = this;
    }
}
