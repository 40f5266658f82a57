using static Tft28.Ui.BidiClass;

namespace Tft28.Ui;

/// <summary>
/// Gives the numbers, brackets and neutrals of one isolating run sequence a direction: rules W1 to N2 of Unicode's
/// annex 9.
/// </summary>
internal sealed class BidiSequence
{
    private const int MaxBracketDepth = 63;

    private readonly Scratch<Item> _items = new();

    /// <summary>The items to fill in, which hold the result afterwards.</summary>
    public Span<Item> Begin(int count) => _items.Take(count);

    /// <summary>
    /// Leaves every item as L, R, EN or AN, given the directions of the sequence and of what lies before and after it.
    /// </summary>
    public void Resolve(BidiClass embedding, BidiClass before, BidiClass after)
    {
        var items = _items.Span;
        ResolveMarksAndArabic(items, before);
        ResolveNumbers(items, before);
        var hasPairs = PairBrackets(items);
        if (hasPairs)
        {
            ResolveBrackets(items, embedding, before);
        }

        ResolveNeutrals(items, embedding, before, after);
    }

    /// <summary>N1 and N2.</summary>
    private static void ResolveNeutrals(Span<Item> items, BidiClass embedding, BidiClass before, BidiClass after)
    {
        var start = 0;
        while (start < items.Length)
        {
            var end = start;
            while (end < items.Length && items[end].Direction == ON)
            {
                end++;
            }

            var left = start > 0 ? items[start - 1].Direction : before;
            var right = end < items.Length ? items[end].Direction : after;
            SetAll(items[start..end], left == right ? left : embedding);
            start = end + 1;
        }
    }

    /// <summary>W1 to W3.</summary>
    private static void ResolveMarksAndArabic(Span<Item> items, BidiClass before)
    {
        var previous = before;
        var strong = before;
        foreach (ref var item in items)
        {
            if (item.Type != NSM)
            {
                previous = item.Type;
            }
            else if (previous is LRI or RLI or FSI or PDI)
            {
                previous = ON;
            }

            if (previous is L or R or AL)
            {
                strong = previous;
            }

            item.Type = previous switch
            {
                EN when strong == AL => AN,
                AL => R,
                _ => previous,
            };
        }
    }

    /// <summary>W4 to W7. The separators that are left count as neutral.</summary>
    private static void ResolveNumbers(Span<Item> items, BidiClass strong)
    {
        for (var i = 1; i < items.Length - 1; i++)
        {
            if ((items[i - 1].Type, items[i].Type, items[i + 1].Type) is (EN, ES or CS, EN) or (AN, CS, AN))
            {
                items[i].Type = items[i - 1].Type;
            }
        }

        var start = 0;
        while (start < items.Length)
        {
            var end = start;
            while (end < items.Length && items[end].Type == ET)
            {
                end++;
            }

            if ((start > 0 && items[start - 1].Type == EN) || (end < items.Length && items[end].Type == EN))
            {
                SetAll(items[start..end], EN);
            }

            start = end + 1;
        }

        foreach (ref var item in items)
        {
            if (item.Type is L or R)
            {
                strong = item.Type;
            }
            else if (item.Type == EN && strong == L)
            {
                item.Type = L;
            }
        }
    }

    /// <summary>BD16.</summary>
    /// <returns>False if the brackets nest too deeply to count as brackets.</returns>
    private static bool PairBrackets(Span<Item> items)
    {
        Span<int> open = stackalloc int[MaxBracketDepth];
        var depth = 0;
        for (var i = 0; i < items.Length; i++)
        {
            var bracket = items[i].Bracket;
            if (bracket % 2 == 0)
            {
                if (depth == MaxBracketDepth)
                {
                    return false;
                }

                open[depth] = i;
                depth++;
            }

            for (var inner = depth - 1; bracket % 2 == 1 && inner >= 0; inner--)
            {
                if (items[open[inner]].Bracket == bracket - 1)
                {
                    items[open[inner]].Closer = i;
                    depth = inner;
                    break;
                }
            }
        }

        return true;
    }

    /// <summary>N0.</summary>
    private static void ResolveBrackets(Span<Item> items, BidiClass embedding, BidiClass context)
    {
        for (var i = 0; i < items.Length; i++)
        {
            var closer = items[i].Closer;
            var inside = ON;
            for (var k = i + 1; k < closer && inside != embedding; k++)
            {
                if (items[k].Direction != ON)
                {
                    inside = items[k].Direction;
                }
            }

            if (inside != ON)
            {
                SetWithMarks(items[i..], inside == embedding ? embedding : context);
                SetWithMarks(items[closer..], items[i].Type);
            }

            if (items[i].Direction != ON)
            {
                context = items[i].Direction;
            }
        }
    }

    private static void SetWithMarks(Span<Item> items, BidiClass type)
    {
        for (var i = 0; i < items.Length && (i == 0 || items[i].IsMark); i++)
        {
            items[i].Type = type;
        }
    }

    private static void SetAll(Span<Item> items, BidiClass type)
    {
        foreach (ref var item in items)
        {
            item.Type = type;
        }
    }

    /// <summary>A character, with its <see cref="CharacterClasses.BracketOf"/>.</summary>
    public record struct Item(BidiClass Type, int Bracket, bool IsMark)
    {
        /// <summary>For an opening bracket, the index of its closing one; else 0.</summary>
        public int Closer { get; set; }

        /// <summary>L, R, or ON for none. To neutrals, numbers are right to left.</summary>
        public readonly BidiClass Direction =>
            Type switch
            {
                L => L,
                R or EN or AN => R,
                _ => ON,
            };
    }
}
