namespace Tft28.Ui.Tests.Core;

/// <summary>How the random screen makes a kind of widget, or changes all widgets of a type.</summary>
internal sealed record RandomKind(
    Type Type,
    Func<Dice, Widget> Create,
    Func<Widget, Dice, Action[]> Changes,
    bool Nests
)
{
    /// <summary>
    /// All that any class of the tests lists in a static property named RandomKinds, in a fixed order.
    /// </summary>
    public static IReadOnlyList<RandomKind> All =>
        field ??= [
            .. typeof(RandomKind)
                .Assembly.GetTypes()
                .OrderBy(type => type.FullName, StringComparer.Ordinal)
                .SelectMany(type => type.GetProperty("RandomKinds")?.GetValue(null) as RandomKind[] ?? []),
        ];

    /// <param name="create">Null for changes that apply to a base class.</param>
    /// <param name="changes">One of them is picked at a time.</param>
    /// <param name="nests">Whether it asks the dice for children. A panel is filled anyway.</param>
    public static RandomKind Of<T>(Func<Dice, T> create, Func<T, Dice, Action[]> changes = null, bool nests = false)
        where T : Widget =>
        new(
            typeof(T),
            create,
            (widget, dice) => changes?.Invoke((T)widget, dice) ?? [],
            nests || typeof(T).IsAssignableTo(typeof(Panel))
        );
}
