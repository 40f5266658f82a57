namespace Tft28.Ui.Widgets;

/// <summary>Lays its children out from top to bottom.</summary>
public class Column() : LinearPanel(isRow: false);
