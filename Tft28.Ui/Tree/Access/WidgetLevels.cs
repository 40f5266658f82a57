namespace Tft28.Ui;

/// <summary>Works out the level that a widget needs, from its own and its ancestors'.</summary>
internal static class WidgetLevels
{
    /// <summary>The highest level of the widget, its ancestors, and the widgets that those act for.</summary>
    public static AccessLevel Effective(Widget widget)
    {
        var level = AccessLevel.Anyone;
        for (var at = widget; at is not null; at = Next(at))
        {
            level = Higher(level, at.RequiredLevel);
            if (at.ActsFor is { } other)
            {
                level = Higher(level, Inherited(other));
            }
        }

        return level;
    }

    /// <summary>The highest level of the widget and its ancestors.</summary>
    public static AccessLevel Inherited(Widget widget)
    {
        var level = AccessLevel.Anyone;
        for (var at = widget; at is not null; at = Next(at))
        {
            level = Higher(level, at.RequiredLevel);
        }

        return level;
    }

    public static AccessLevel Higher(AccessLevel one, AccessLevel other) => one > other ? one : other;

    public static AccessLevel Checked(AccessLevel level, string name)
    {
        if (level is < AccessLevel.Anyone or > AccessLevel.Administrator)
        {
            throw new ArgumentOutOfRangeException(name, $"There is no level {level}. Use a member of AccessLevel.");
        }

        return level;
    }

    /// <summary>A guarded shell must not lock the log-in that lies inside it.</summary>
    private static Widget? Next(Widget widget) => widget is Scaffold { IsLogIn: true } ? null : widget.Owner;
}
