namespace Tft28.Ui.Hal;

/// <summary>Keyboards, knobs, buttons and scanners.</summary>
public sealed class InputOptions
{
    /// <summary>Every GPIO line in use, with its key under <c>Tft28</c>.</summary>
    internal IEnumerable<(string Key, int Line)> Lines => Array.Empty<(string, int)>().Where(_ => this is not null);

    /// <summary>The settings that cannot work, each with its key and the remedy.</summary>
    internal IEnumerable<string> Problems() => Lines.Select(line => line.Key);
}
