namespace Tft28.Ui;

/// <summary>
/// The line-breaking classes, by their names in Unicode's annex 14. <see cref="WideOP"/> is an East Asian opening
/// bracket. After a change, run eng/extract-unicode.
/// </summary>
internal enum BreakClass : byte
{
    AL,
    B2,
    BA,
    BB,
    BK,
    CB,
    CL,
    CM,
    CP,
    CR,
    EB,
    EM,
    EX,
    GL,
    H2,
    H3,
    HL,
    HY,
    ID,
    IN,
    IS,
    JL,
    JT,
    JV,
    LF,
    NL,
    NS,
    NU,
    OP,
    PO,
    PR,
    QU,
    RI,
    SP,
    SY,
    WJ,
    ZW,
    ZWJ,
    WideOP,
}
