using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>Keeps what a program's formatter has returned, so that a steady frame makes no strings.</summary>
internal sealed class LabelCache<TKey>
    where TKey : notnull
{
    private const int MaxCount = 256;

    private readonly Dictionary<TKey, string> _labels = [];
    private Delegate? _format;
    private CultureInfo? _culture;

    /// <summary>Another formatter or culture empties the cache.</summary>
    public string? Find(Delegate format, CultureInfo? culture, TKey key)
    {
        if (!ReferenceEquals(format, _format) || !ReferenceEquals(culture, _culture) || _labels.Count >= MaxCount)
        {
            _labels.Clear();
            _format = format;
            _culture = culture;
        }

        return _labels.TryGetValue(key, out var label) ? label : null;
    }

    public string Add(TKey key, string? label)
    {
        _labels[key] = label ?? "";
        return _labels[key];
    }
}
