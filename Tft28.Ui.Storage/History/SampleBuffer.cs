namespace Tft28.Ui.Storage;

/// <summary>
/// The samples of a feed that are not on the disk yet, with their monotonic times. When it is full, the oldest go. Its
/// lock is held only to copy memory.
/// </summary>
internal sealed class SampleBuffer
{
    public const int Capacity = 32_768;

    private readonly Lock _gate = new();
    private readonly Sample[] _ring = new Sample[Capacity];
    private long _added;
    private long _saved;

    public Sample? First
    {
        get
        {
            lock (_gate)
            {
                return _saved == _added ? null : _ring[FirstHeld % Capacity];
            }
        }
    }

    private long FirstHeld => Math.Max(_saved, _added - Capacity);

    public void Add(Sample sample)
    {
        lock (_gate)
        {
            _ring[_added % Capacity] = sample;
            _added++;
        }
    }

    /// <summary>Copies what waits. It stays here until it is marked as saved.</summary>
    public Batch Peek()
    {
        // Allocating could take long, so it is done outside the lock. What comes meanwhile waits for the next batch.
        long first;
        long end;
        lock (_gate)
        {
            first = FirstHeld;
            end = _added;
        }

        var samples = new Sample[end - first];
        lock (_gate)
        {
            var start = (int)(first % Capacity);
            var beforeWrap = Math.Min(samples.Length, Capacity - start);
            Array.Copy(_ring, start, samples, 0, beforeWrap);
            Array.Copy(_ring, 0, samples, beforeWrap, samples.Length - beforeWrap);
            var overwritten = (int)Math.Min(FirstHeld - first, samples.Length);
            return new Batch(new ArraySegment<Sample>(samples)[overwritten..], end, first + overwritten - _saved);
        }
    }

    public void MarkSaved(Batch batch)
    {
        lock (_gate)
        {
            _saved = batch.End;
        }
    }

    /// <param name="Samples">The samples that wait.</param>
    /// <param name="End">How many the buffer had been given in all.</param>
    /// <param name="Lost">How many before them found no room.</param>
    internal readonly record struct Batch(ArraySegment<Sample> Samples, long End, long Lost);
}
