namespace Tft28.Ui.Tests;

internal static class PaintedTextExtensions
{
    /// <summary>The texts that one widget, or else the whole screen, paints.</summary>
    public static List<string> PaintedTexts(this UiHarness ui, Widget widget = null)
    {
        List<string> texts = [];
        ui.Run(() =>
            texts.AddRange(
                from painted in ui.Screen.Diagnostics.ProbeTexts()
                where painted.Text.Length > 0 && (widget is null || painted.Widget == widget)
                select painted.Text
            )
        );
        return texts;
    }
}
