namespace Tft28.Ui;

/// <summary>
/// The bidirectional classes, by their names in Unicode's annex 9. After a change, run eng/extract-unicode.
/// </summary>
internal enum BidiClass : byte
{
    L,
    R,
    AL,
    EN,
    ES,
    ET,
    AN,
    CS,
    NSM,
    BN,
    B,
    S,
    WS,
    ON,
    LRE,
    LRO,
    RLE,
    RLO,
    PDF,
    LRI,
    RLI,
    FSI,
    PDI,
}
