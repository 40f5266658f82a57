namespace Tft28.Ui.Testing;

/// <summary>Holds the failures that happen inside a step, until the harness can throw one at the test.</summary>
internal sealed class FailureQueue
{
    private readonly Queue<UiTestException> _failures = [];

    public void Add(UiTestException failure) => _failures.Enqueue(failure);

    /// <summary>Throws the first failure, if there is one, and drops the rest, which mostly follow from it.</summary>
    public void ThrowFirst()
    {
        if (_failures.TryDequeue(out var failure))
        {
            _failures.Clear();
            throw failure;
        }
    }
}
