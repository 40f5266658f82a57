using static Tft28.Ui.BreakClass;

namespace Tft28.Ui;

/// <summary>
/// Finds where a line may end, by Unicode's annex 14 (15.0), with its stricter rule for numbers (example 7). The
/// comments give the rules' numbers.
/// </summary>
internal struct LineBreaker
{
    private BreakClass _last;
    private BreakClass _beforeLast;
    private BreakClass _beforeSpaces;
    private NumberState _number;
    private bool _hasHalfAFlag;

    private enum NumberState
    {
        Outside,
        Inside,
        Closed,
    }

    /// <summary>
    /// Sets each of <paramref name="mayBreak"/> to whether a line may start with the character at that index.
    /// </summary>
    public static void Find(ReadOnlySpan<char> text, Span<bool> mayBreak)
    {
        mayBreak.Clear();
        var state = default(LineBreaker);
        var followsJoiner = false;
        var i = 0;
        while (i < text.Length)
        {
            var rune = text.RuneAt(i);
            var next = CharacterClasses.BreakClassOf(rune);
            var end = i + rune.Utf16SequenceLength;

            // 8a, 9, 10: a mark is part of its base, and without one it is a letter.
            if (next is not (CM or ZWJ) || i == 0 || state._last is BK or CR or LF or NL or SP or ZW)
            {
                var resolved = next is CM or ZWJ ? AL : next;
                mayBreak[i] = i > 0 && !followsJoiner && state.BreaksBefore(resolved, text[end..]);
                state.Advance(resolved);
            }

            followsJoiner = next == ZWJ;
            i = end;
        }
    }

    private static bool StartsWithDigit(ReadOnlySpan<char> text)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            var found = CharacterClasses.BreakClassOf(rune);
            if (found is not (CM or ZWJ))
            {
                return found == NU;
            }
        }

        return false;
    }

    private void Advance(BreakClass next)
    {
        _number = (next, _number) switch
        {
            (NU, _) or (SY or IS, NumberState.Inside) => NumberState.Inside,
            (CL or CP, NumberState.Inside) => NumberState.Closed,
            _ => NumberState.Outside,
        };
        _hasHalfAFlag = next == RI && !_hasHalfAFlag;
        _beforeLast = _last;
        _last = next;
        if (next != SP)
        {
            _beforeSpaces = next;
        }
    }

    private readonly bool BreaksBefore(BreakClass next, ReadOnlySpan<char> rest) =>
        (_last, next) switch
        {
            (CR, LF) => false, // 5
            (BK or CR or LF or NL, _) => true, // 4, 5
            (_, BK or CR or LF or NL or SP or ZW) => false, // 6, 7
            _ when _beforeSpaces == ZW => true, // 8
            (WJ or GL, _) or (_, WJ) or (not (SP or BA or HY), GL) => false, // 11, 12, 12a
            (_, CL or CP or EX or IS or SY) => false, // 13
            _ when (_beforeSpaces, next) is (OP or WideOP, _) or (QU, OP or WideOP) or (CL or CP, NS) or (B2, B2) =>
                false, // 14 to 17
            (SP, _) => true, // 18
            (QU, _) or (_, QU) => false, // 19
            (CB, _) or (_, CB) => true, // 20
            _ => !IsOneWord(next, rest),
        };

    private readonly bool IsOneWord(BreakClass next, ReadOnlySpan<char> rest) =>
        (_last, next) switch
        {
            (BB, _) or (_, BA or HY or NS or IN) => true, // 21, 22
            (HY or BA, _) when _beforeLast == HL => true, // 21a
            (SY, HL) => true, // 21b
            (AL or HL, NU) or (NU, AL or HL) => true, // 23
            (PR, ID or EB or EM) or (ID or EB or EM, PO) => true, // 23a
            (PR or PO, AL or HL) or (AL or HL, PR or PO) => true, // 24
            (PR or PO or HY, NU) => true, // 25
            (PR or PO, OP or WideOP) => StartsWithDigit(rest),
            (_, NU) when _number == NumberState.Inside => true,
            (_, PR or PO) when _number != NumberState.Outside => true,
            (JL, JL or JV or H2 or H3) or (JV or H2, JV or JT) or (JT or H3, JT) => true, // 26
            (JL or JV or JT or H2 or H3, PO) or (PR, JL or JV or JT or H2 or H3) => true, // 27
            (AL or HL or IS, AL or HL) => true, // 28, 29
            (AL or HL or NU, OP) or (CP, AL or HL or NU) => true, // 30
            (RI, RI) => _hasHalfAFlag, // 30a
            (EB, EM) => true, // 30b
            _ => false,
        };
}
