namespace Oven;

internal static class BarButton
{
    /// <summary>A bare icon for the top of a page.</summary>
    public static Button Create(string name, IconShape icon, Action action) =>
        new(name, action)
        {
            Icon = icon,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
            Width = 42,
        };
}
