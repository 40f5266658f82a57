namespace Tft28.Ui;

/// <summary>Checks that a widget may become another's child.</summary>
internal static class TreeRules
{
    public static void RequireCanAdopt(Widget parent, Widget child)
    {
        ArgumentNullException.ThrowIfNull(child);
        if (child.Owner is { } owner)
        {
            throw new InvalidOperationException(
                $"Cannot add {child} to {parent}: it is already in {owner}, and a widget has one parent. "
                    + $"Remove it from there first, or create a second {child.GetType().Name}."
            );
        }

        var depth = CountLevels(child);
        for (var ancestor = parent; ancestor is not (null or Scaffold); ancestor = ancestor.Owner)
        {
            if (ancestor == child)
            {
                throw new InvalidOperationException(
                    $"Cannot add {child} to {parent}: a widget cannot be inside itself."
                );
            }

            depth++;
        }

        if (depth > Widget.MaxDepth)
        {
            throw new InvalidOperationException(
                $"Cannot add {child} to {parent}: widgets would be nested {depth} deep, "
                    + $"and {Widget.MaxDepth} is the limit. Flatten the tree."
            );
        }
    }

    private static int CountLevels(Widget widget)
    {
        var below = 0;
        foreach (var child in widget.ChildSpan)
        {
            below = Math.Max(below, CountLevels(child));
        }

        return widget is Scaffold ? 0 : below + 1;
    }
}
