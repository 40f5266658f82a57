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
            throw new ArgumentOutOfRangeException(property, $"{property} of {widget} cannot be {value}. Use {remedy}.");
        }
    }
}
