namespace Tft28.Ui.Widgets;

/// <summary>An item of a list, with its place.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
/// <param name="Index">Its index in the list as the user saw it, from 0.</param>
/// <param name="Item">The item.</param>
public readonly record struct ItemEvent<T>(int Index, T Item);
