namespace Tft28.Ui.Hal;

/// <summary>Reads a panel's start-up from a panel-mipi-dbi file.</summary>
public static class InitFile
{
    /// <summary>Reads the text or the binary form.</summary>
    public static IReadOnlyList<PanelCommand> Load(string path) => throw new NotSupportedException(path);

    /// <summary>Reads the text form. <paramref name="source"/> names it in errors.</summary>
    public static IReadOnlyList<PanelCommand> Parse(string text, string source) => throw new NotSupportedException(text + source);
}
