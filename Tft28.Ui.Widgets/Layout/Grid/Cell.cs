namespace Tft28.Ui.Widgets;

/// <summary>The place of a child in a <see cref="Grid"/>, counted from 0.</summary>
/// <param name="Column">Its first column.</param>
/// <param name="Row">Its first row.</param>
/// <param name="ColumnSpan">How many columns it covers.</param>
/// <param name="RowSpan">How many rows it covers.</param>
public readonly record struct Cell(int Column, int Row, int ColumnSpan = 1, int RowSpan = 1);
