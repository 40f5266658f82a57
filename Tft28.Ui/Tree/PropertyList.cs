using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tft28.Ui;

/// <summary>
/// Takes the properties that a widget shows in the inspector; see <see cref="Widget.DescribeProperties"/>.
/// </summary>
public sealed class PropertyList
{
    internal PropertyList() { }

    internal List<(string Name, string? Value)> Entries { get; } = [];

    /// <summary>Adds a property, as in <c>properties.Add(IsOn).Add(Fill)</c>.</summary>
    /// <param name="value">Its value, which is shown as its text in the invariant culture.</param>
    /// <param name="name">Its name; by default the expression that gives the value.</param>
    /// <returns>This list.</returns>
    public PropertyList Add(object? value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        Entries.Add((name, TextOf(value)));
        return this;
    }

    private static string? TextOf(object? value) =>
        value switch
        {
            null => null,
            bool flag => flag ? "true" : "false",
            string text => $"\"{text}\"",
            TimeSpan time when time == Timeout.InfiniteTimeSpan => "infinite",
            TimeSpan time => FormattableString.Invariant($"{time.TotalSeconds} s"),
            IconShape => "an icon",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
