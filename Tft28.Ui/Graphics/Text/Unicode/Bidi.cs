using static Tft28.Ui.BidiClass;

namespace Tft28.Ui;

/// <summary>
/// Gives each character of a paragraph its level, odd for right to left, by Unicode's annex 9 (15.0). The comments give
/// the rules' numbers. It keeps its buffers, so one thread uses it.
/// </summary>
internal sealed class Bidi
{
    private const int MaxLevel = 125;

    private readonly Scratch<Character> _characters = new();
    private readonly Scratch<int> _sequence = new();
    private readonly BidiSequence _rules = new();

    /// <summary>The level of the first letter that has a direction, if there is one (P2, P3).</summary>
    public int? FirstStrongLevel => FirstStrongLevelIn(0, _characters.Span.Length);

    public bool HasDigits { get; private set; }

    /// <summary>Puts things in the order in which they stand from left to right (L2).</summary>
    public static void Reorder<T>(Span<T> items, Func<T, int> levelOf)
    {
        var highest = 0;
        foreach (var item in items)
        {
            highest = Math.Max(highest, levelOf(item));
        }

        for (var level = highest; level > 0; level--)
        {
            var start = 0;
            while (start < items.Length)
            {
                var end = start;
                while (end < items.Length && levelOf(items[end]) >= level)
                {
                    end++;
                }

                items[start..end].Reverse();
                start = end + 1;
            }
        }
    }

    public int LevelAt(int index) => _characters.Span[index].Level;

    /// <summary>The first step: looks the characters up, and pairs the isolates (BD9).</summary>
    public void Classify(ReadOnlySpan<char> text)
    {
        var characters = _characters.Take(text.Length);
        var open = _sequence.Take(text.Length);
        var depth = 0;
        HasDigits = false;
        for (var i = 0; i < text.Length; i++)
        {
            // As a boundary neutral, the second half of a pair is passed over and gets the level of the first.
            var type =
                i > 0 && char.IsSurrogatePair(text[i - 1], text[i]) ? BN : CharacterClasses.BidiClassOf(text.RuneAt(i));
            characters[i] = new()
            {
                Original = type,
                Type = type,
                IsolateEnd = text.Length,
            };
            HasDigits |= type is EN or AN;
            if (characters[i].OpensIsolate)
            {
                open[depth] = i;
                depth++;
            }
            else if (type == PDI && depth > 0)
            {
                depth--;
                characters[open[depth]].IsolateEnd = i;
            }
        }
    }

    /// <summary>The second step: works out the levels of the text that was classified.</summary>
    public void Resolve(ReadOnlySpan<char> text, int paragraphLevel)
    {
        var characters = _characters.Span;
        ResolveExplicit(paragraphLevel);
        for (var i = 0; i < characters.Length; i++)
        {
            if (characters[i] is { IsRemoved: false, IsResolved: false })
            {
                ResolveSequenceFrom(i, text, paragraphLevel);
            }
        }

        ResolveImplicit(characters, paragraphLevel);
        ResetTrailingWhitespace(characters, text, paragraphLevel);
    }

    /// <summary>I1 and I2.</summary>
    private static void ResolveImplicit(Span<Character> characters, int paragraphLevel)
    {
        var level = paragraphLevel;
        foreach (ref var character in characters)
        {
            var raise = (character.Level & 1, character.Type) switch
            {
                (0, R) or (1, not R) => 1,
                (0, AN or EN) => 2,
                _ => 0,
            };
            if (!character.IsRemoved)
            {
                level = character.Level + raise;
            }

            character.Level = level;
        }
    }

    /// <summary>L1.</summary>
    private static void ResetTrailingWhitespace(Span<Character> characters, ReadOnlySpan<char> text, int paragraphLevel)
    {
        var isTrailing = true;
        for (var i = characters.Length - 1; i >= 0; i--)
        {
            ref var character = ref characters[i];
            var isBlank = character.Original is WS or PDI || character.OpensIsolate || character.IsRemoved;
            isTrailing = character.Original is B or S || (isTrailing && isBlank && !char.IsLowSurrogate(text[i]));
            if (isTrailing)
            {
                character.Level = paragraphLevel;
            }
        }
    }

    private static BidiClass DirectionOf(int level) => (level & 1) == 0 ? L : R;

    private int? FirstStrongLevelIn(int start, int end)
    {
        var characters = _characters.Span;
        var i = start;
        while (i < end)
        {
            if (characters[i].Original is L or R or AL)
            {
                return characters[i].Original == L ? 0 : 1;
            }

            i = characters[i].OpensIsolate ? characters[i].IsolateEnd : i + 1;
        }

        return null;
    }

    /// <summary>X1 to X8.</summary>
    private void ResolveExplicit(int paragraphLevel)
    {
        var characters = _characters.Span;
        Span<(int Level, BidiClass Opener)> stack = stackalloc (int, BidiClass)[MaxLevel + 2];
        var top = 0;
        var isolates = 0;
        var excessIsolates = 0;
        var excessEmbeddings = 0;
        stack[0] = (paragraphLevel, ON);
        for (var i = 0; i < characters.Length; i++)
        {
            ref var character = ref characters[i];
            switch (character.Original)
            {
                case PDI when excessIsolates > 0:
                    excessIsolates--;
                    break;
                case PDI when isolates > 0:
                    while (stack[top].Opener is not (LRI or RLI or FSI))
                    {
                        top--;
                    }

                    top--;
                    isolates--;
                    excessEmbeddings = 0;
                    break;
                case PDF when excessIsolates == 0 && excessEmbeddings > 0:
                    excessEmbeddings--;
                    break;
                case PDF when excessIsolates == 0 && stack[top].Opener is LRE or LRO or RLE or RLO:
                    top--;
                    break;
            }

            var (level, opener) = stack[character.Original == B ? 0 : top];
            character.Level = level;
            character.Type = opener switch
            {
                LRO => L,
                RLO => R,
                _ => character.Type,
            };
            if (character.OpensIsolate || character.Original is LRE or LRO or RLE or RLO)
            {
                var isRightToLeft =
                    character.Original is RLE or RLO or RLI
                    || (character.Original == FSI && FirstStrongLevelIn(i + 1, character.IsolateEnd) == 1);
                var inner = isRightToLeft ? (level + 1) | 1 : (level + 2) & ~1;
                if (inner <= MaxLevel && excessIsolates == 0 && excessEmbeddings == 0)
                {
                    top++;
                    stack[top] = (inner, character.Original);
                    if (character.OpensIsolate)
                    {
                        isolates++;
                    }
                }
                else if (character.OpensIsolate)
                {
                    excessIsolates++;
                }
                else if (excessIsolates == 0)
                {
                    excessEmbeddings++;
                }
            }
        }
    }

    /// <summary>
    /// Gathers the characters of one level, across any isolates between them, and resolves their types (X10).
    /// </summary>
    private void ResolveSequenceFrom(int first, ReadOnlySpan<char> text, int paragraphLevel)
    {
        var characters = _characters.Span;
        var sequence = _sequence.Span;
        var level = characters[first].Level;
        var count = 0;
        var next = first;
        while (next < characters.Length && characters[next].Level == level)
        {
            var current = next;
            sequence[count] = current;
            count++;
            characters[current].IsResolved = true;
            next = Neighbour(current, 1);
            if (characters[current].OpensIsolate && next < characters.Length && characters[next].Level != level)
            {
                next = characters[current].IsolateEnd;
            }
        }

        var previous = Neighbour(first, -1);
        var before = previous >= 0 ? characters[previous].Level : paragraphLevel;
        var after = next < characters.Length ? characters[next].Level : paragraphLevel;
        var items = _rules.Begin(count);
        for (var i = 0; i < count; i++)
        {
            var character = characters[sequence[i]];
            items[i] = new(
                character.Type,
                character.Type == ON ? CharacterClasses.BracketOf(text[sequence[i]]) : -1,
                character.Original == NSM
            );
        }

        _rules.Resolve(DirectionOf(level), DirectionOf(Math.Max(level, before)), DirectionOf(Math.Max(level, after)));
        for (var i = 0; i < count; i++)
        {
            characters[sequence[i]].Type = items[i].Type;
        }
    }

    private int Neighbour(int index, int step)
    {
        var characters = _characters.Span;
        do
        {
            index += step;
        } while (index >= 0 && index < characters.Length && characters[index].IsRemoved);
        return index;
    }

    private struct Character
    {
        public BidiClass Original;
        public BidiClass Type;
        public bool IsResolved;
        public int Level;
        public int IsolateEnd;

        public readonly bool OpensIsolate => Original is LRI or RLI or FSI;

        /// <summary>X9.</summary>
        public readonly bool IsRemoved => Original is BN or LRE or LRO or RLE or RLO or PDF;
    }
}
