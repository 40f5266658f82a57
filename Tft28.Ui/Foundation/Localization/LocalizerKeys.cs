using System.Resources;
using Microsoft.Extensions.Localization;

namespace Tft28.Ui;

/// <summary>
/// The keys that a program's localizer has in one language. A text that a widget is built with may be a visitor's name,
/// and the usual localizer logs and remembers all that it is asked for, so it is asked only for these.
/// </summary>
internal sealed class LocalizerKeys
{
    /// <summary>Null for a localizer that does not list its keys.</summary>
    private readonly HashSet<string>? _keys;

    /// <summary>Reads the keys for the thread's culture.</summary>
    public LocalizerKeys(IStringLocalizer localizer)
    {
        try
        {
            var keys = localizer.GetAllStrings(includeParentCultures: true).Select(text => text.Name).ToHashSet();
            _keys = keys.Count > 0 ? keys : null;
        }
        catch (MissingManifestResourceException)
        {
            _keys = [];
        }
        catch (Exception error) when (error is NotSupportedException or NotImplementedException)
        {
            _keys = null;
        }
    }

    public bool MayHave(string key) => _keys is null || _keys.Contains(key);
}
