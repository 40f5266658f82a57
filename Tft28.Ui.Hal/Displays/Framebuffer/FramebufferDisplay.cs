namespace Tft28.Ui.Hal;

internal static class FramebufferDisplay
{
    public static IDisplay Create(string device, IBacklight? backlight) => throw new NotSupportedException($"{device} {backlight}");
}
