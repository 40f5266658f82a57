namespace Tft28.Ui.Tests.Docs;

// The code that docs/text.md quotes.

internal static class TextSamples
{
    public static Font LoadWorldFont()
    {
        var hebrewBold = Font.Load("Fonts/NotoSansHebrew-Bold.ttf");
        var hebrew = Font.Load("Fonts/NotoSansHebrew-Regular.ttf").WithSemiBold(hebrewBold);
        var arabic = Font.Load("Fonts/NotoSansArabic-Regular.ttf");
        var chinese = Font.Load("Fonts/DroidSansFallbackFull.ttf");
        var worldFont = Font.Default.WithFallback(hebrew).WithFallback(arabic).WithFallback(chinese);
        return worldFont;
    }
}
