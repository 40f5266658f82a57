namespace Tft28.Ui;

/// <summary>Where a new page goes on the stack.</summary>
internal enum Placement
{
    Over,
    InPlace,
    Alone,
}
