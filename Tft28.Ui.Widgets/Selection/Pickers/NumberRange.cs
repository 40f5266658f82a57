using System.Collections;

namespace Tft28.Ui.Widgets;

/// <summary>Evenly spaced whole numbers, from one up to another. Two ranges of the same numbers are equal.</summary>
internal sealed record NumberRange(int First, int Last, int Step = 1) : IReadOnlyList<int>
{
    public int Count => ((Last - First) / Step) + 1;

    public int this[int index] => First + (index * Step);

    public IEnumerator<int> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
