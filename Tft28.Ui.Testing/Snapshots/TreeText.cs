using System.Globalization;
using System.Text;

namespace Tft28.Ui.Testing;

/// <summary>
/// Writes what the shown widgets say of themselves, a line each, indented under the one that holds them.
/// </summary>
internal static class TreeText
{
    public static string Write(Screen screen, IReadOnlyList<MaskedArea> masks, bool withBounds)
    {
        var text = new StringBuilder();
        Stack<Line> open = [];
        foreach (var widget in screen.Descendants().Where(widget => widget.IsShown))
        {
            while (open.TryPeek(out var left) && !widget.IsWithin(left.Widget))
            {
                open.Pop();
            }

            var outer = open.Count > 0 ? open.Peek() : null;
            if (
                outer is not { HidesChildren: true }
                && new Line(widget, widget.Describe(), IsMasked(widget, masks)) is var line
                && line.AddsTo(outer)
            )
            {
                text.Append(' ', 2 * open.Count)
                    .AppendJoin(' ', line.Words(outer))
                    .Append(withBounds && !line.IsMasked ? $" at {widget.ScreenBounds}\n" : "\n");
                open.Push(line);
            }
        }

        return text.ToString();
    }

    private static bool IsMasked(Widget widget, IReadOnlyList<MaskedArea> masks) =>
        masks.Any(mask =>
            mask.Widget is null
                ? widget.VisibleArea() is { IsEmpty: false } area && mask.Area.Contains(area)
                : mask.Widget == widget
        );

    /// <summary>What could end the line, or would not show in a diff, is written as a C# escape.</summary>
    private static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        for (var i = 0; i < text.Length; i++)
        {
            var isWhole = Rune.TryGetRuneAt(text, i, out var rune);
            quoted.Append(
                text[i] switch
                {
                    '"' or '\\' => $"\\{text[i]}",
                    '\n' => "\\n",
                    '\r' => "\\r",
                    '\t' => "\\t",
                    _ when isWhole && IsVisible(rune) => rune.ToString(),
                    _ => isWhole && !rune.IsBmp ? $"\\U{rune.Value:X8}" : $"\\u{(int)text[i]:X4}",
                }
            );
            i += isWhole && !rune.IsBmp ? 1 : 0;
        }

        return quoted.Append('"').ToString();

        static bool IsVisible(Rune rune) =>
            rune.Value == ' '
            || !(
                Rune.IsControl(rune)
                || Rune.IsWhiteSpace(rune)
                || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format
            );
    }

    private sealed record Line(Widget Widget, WidgetDescription Description, bool IsMasked)
    {
        /// <summary>The parts of a secret could give away its length, or the order of its keys.</summary>
        public bool HidesChildren => IsMasked || Description.IsSecret;

        /// <summary>
        /// Plain containers and a control's own label are left out, so that rearranging them changes no snapshot.
        /// </summary>
        public bool AddsTo(Line? outer) =>
            Widget.Name is not null
            || Description.IsSecret
            || Widget.IsFocused
            || Widget.Opacity == 0
            || Description switch
            {
                { Role: WidgetRole.Group, Text: null or "", Value: null } => IsMasked,
                { Role: WidgetRole.Text, Value: null, Text: var text } => IsMasked
                    || (text is { Length: > 0 } && text != outer?.Description.Text),
                _ => true,
            };

        public IEnumerable<string> Words(Line? outer)
        {
            var (role, text, value, isSecret) = Description;
            string?[] words =
            [
                role.ToString(),
                role == WidgetRole.Page && Widget.GetType() != typeof(Page)
                    ? Widget.GetType().Name.Split('`')[0]
                    : null,
                Widget.Name is { } name
                    ? $"#{(name.Length > 0 && name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.') ? name : Quote(name))}"
                    : null,
                HidesChildren ? (IsMasked ? "masked" : "secret")
                : text is { Length: > 0 } ? Quote(text)
                : null,
                // Twelve digits, since the last ones of a sine differ between processors. Adding zero removes the sign
                // of -0.
                !HidesChildren && value is { } number
                    ? $"= {(number + 0.0).ToString("G12", CultureInfo.InvariantCulture)}"
                    : null,
                .. IsMasked ? [] : States(outer?.Widget, isSecret),
            ];
            return words.OfType<string>();
        }

        private string?[] States(Widget? outer, bool isSecret) =>
            [
                !Widget.IsEffectivelyEnabled && outer is not { IsEffectivelyEnabled: false } ? "disabled" : null,
                Widget.IsCovered && outer is not { IsCovered: true } ? "covered" : null,
                Widget.Opacity == 0 ? "transparent" : null,
                Widget.IsFocused && !isSecret ? (Widget.IsEditing ? "editing" : "focused") : null,
            ];
    }
}
