namespace Tft28.Ui.Storage;

/// <summary>What a row of a <see cref="LogList{T}"/> shows.</summary>
internal readonly record struct LogLine(IconShape Icon, Brush Color, string Title, string Note);
