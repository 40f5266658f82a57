namespace Tft28.Ui.Benchmarks;

/// <summary>
/// The colours that the scenes are specified in. How many pixels change depends on them, so they stay as they are when
/// the stock themes change.
/// </summary>
internal static class ReferenceTheme
{
    public static Theme Value { get; } =
        Theme.Dark with
        {
            Background = Color.FromRgb(0x101418),
            Surface = Color.FromRgb(0x1E252C),
            Control = Color.FromRgb(0x34404C),
            Text = Color.FromRgb(0xE8EDF2),
            Muted = Color.FromRgb(0x8A96A3),
            Accent = Color.FromRgb(0x2F9BFF),
            OnAccent = Color.FromRgb(0x081018),
            Success = Color.FromRgb(0x3DD68C),
            Warning = Color.FromRgb(0xFFB020),
            Danger = Color.FromRgb(0xFF6B6B),
            Outline = Color.FromRgb(0x34404C),
        };
}
