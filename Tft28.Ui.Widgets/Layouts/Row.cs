namespace Tft28.Ui.Widgets;

/// <summary>Lays its children out from left to right.</summary>
public class Row() : LinearPanel(isRow: true);
