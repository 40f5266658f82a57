namespace Tft28.Ui.Hal;

internal static class EvdevTouch
{
    public static ITouchSensor Create(TouchOptions options, Size glass) => throw new NotSupportedException($"{options} {glass}");
}
