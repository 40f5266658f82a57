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
        foreach (var widget in screen.ShownWidgets())
        {
            while (open.TryPeek(out var left) && !widget.IsWithin(left.Widget))
            {
                open.Pop();
            }

            var outer = open.Count > 0 ? open.Peek() : null;
            if (outer is { HidesChildren: true })
            {
                continue;
            }

            var line = new Line(widget, widget.Describe(), IsMasked(widget, masks));
            if (line.AddsTo(outer))
            {
                text.Append(' ', 2 * open.Count);
                text.AppendJoin(' ', line.Words(outer));
                text.Append(withBounds && !line.IsMasked ? $" at {widget.ScreenBounds}\n" : "\n");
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
        var i = 0;
        while (i < text.Length)
        {
            if (Rune.TryGetRuneAt(text, i, out var rune))
            {
                quoted.Append(Escape(rune));
                i += rune.Utf16SequenceLength;
            }
            else
            {
                // Half of a surrogate pair.
                quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)text[i]:X4}");
                i++;
            }
        }

        return quoted.Append('"').ToString();
    }

    private static string Escape(Rune rune) =>
        rune.Value switch
        {
            '"' or '\\' => $"\\{rune}",
            '\n' => "\\n",
            '\r' => "\\r",
            '\t' => "\\t",
            _ when IsVisible(rune) => rune.ToString(),
            _ => rune.IsBmp ? $"\\u{rune.Value:X4}" : $"\\U{rune.Value:X8}",
        };

    private static bool IsVisible(Rune rune) =>
        rune.Value == ' '
        || !(
            Rune.IsControl(rune) || Rune.IsWhiteSpace(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format
        );

    private static string QuoteIfNeeded(string name)
    {
        var isPlain = name.Length > 0 && name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.');
        return isPlain ? name : Quote(name);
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
            var identity = Identity();
            return IsMasked ? identity.Append("masked") : identity.Concat(Content()).Concat(States(outer?.Widget));
        }

        private IEnumerable<string> Identity()
        {
            yield return Description.Role.ToString();
            if (Description.Role == WidgetRole.Page && Widget.GetType() != typeof(Page))
            {
                yield return Widget.GetType().Name.Split('`')[0];
            }

            if (Widget.Name is { } name)
            {
                yield return $"#{QuoteIfNeeded(name)}";
            }
        }

        private IEnumerable<string> Content()
        {
            if (Description.IsSecret)
            {
                yield return "secret";
                yield break;
            }

            if (Description.Text is { Length: > 0 } text)
            {
                yield return Quote(text);
            }

            if (Description.Value is { } value)
            {
                // Twelve digits, since the last ones of a sine differ between processors. Adding zero removes the sign
                // of -0.
                yield return FormattableString.Invariant($"= {value + 0.0:G12}");
            }
        }

        /// <summary>What a widget inherits from the line above it is not repeated.</summary>
        private IEnumerable<string> States(Widget? outer)
        {
            if (!Widget.IsEffectivelyEnabled && outer is not { IsEffectivelyEnabled: false })
            {
                yield return "disabled";
            }

            if (Widget.NeedsLogIn && outer is not { NeedsLogIn: true })
            {
                yield return "locked";
            }

            if (Widget.IsCovered && outer is not { IsCovered: true })
            {
                yield return "covered";
            }

            if (Widget.Opacity == 0)
            {
                yield return "transparent";
            }

            if (Widget.IsFocused && !Description.IsSecret)
            {
                yield return Widget.IsEditing ? "editing" : "focused";
            }
        }
    }
}
