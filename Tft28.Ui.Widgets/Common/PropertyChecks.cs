using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>The one wording in which a setter refuses a value.</summary>
internal static class PropertyChecks
{
    /// <summary>Throws unless a value is valid.</summary>
    /// <param name="widget">The widget whose property is set.</param>
    /// <param name="isValid">Whether the value may be set.</param>
    /// <param name="value">The value, or words for it.</param>
    /// <param name="remedy">What follows "Use". Give a literal, so that a valid value allocates nothing.</param>
    /// <param name="property">The property's name.</param>
    public static void Require<T>(
        this Widget widget,
        bool isValid,
        T value,
        string remedy,
        [CallerMemberName] string property = ""
    )
    {
        if (!isValid)
        {
            throw Refusal(widget, value, remedy, property);
        }
    }

    /// <summary>Throws if a number lies outside a range.</summary>
    public static void RequireWithin(
        this Widget widget,
        int value,
        int min,
        int max,
        [CallerMemberName] string property = ""
    )
    {
        if (value < min || value > max)
        {
            throw Refusal(widget, value, $"{min} to {max}", property);
        }
    }

    /// <summary>The same, for a property that also takes null.</summary>
    public static void RequireWithin(
        this Widget widget,
        int? value,
        int min,
        int max,
        [CallerMemberName] string property = ""
    )
    {
        if (value < min || value > max)
        {
            throw Refusal(widget, value, $"{min} to {max}, or null", property);
        }
    }

    private static ArgumentOutOfRangeException Refusal<T>(Widget widget, T value, string remedy, string property) =>
        new(property, $"{property} of {widget} cannot be {value}. Use {remedy}.");
}
