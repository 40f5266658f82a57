namespace Tft28.Ui.Storage;

/// <summary>The options of one type of <see cref="Settings{T}"/>.</summary>
/// <typeparam name="T">The type.</typeparam>
public sealed class SettingsOptions<T> : StoredTypeOptions<T>
    where T : class
{
    /// <summary>
    /// Reads the settings that an earlier release kept in a format of its own. It gets the state directory, and returns
    /// null if there are none. It is called only while there is no JSON file. An exception raises the alarm for damaged
    /// data, with its message.
    /// </summary>
    public Func<string, T?>? TakeOver { get; init; }

    /// <summary>
    /// The level that the USB drives page needs to import this type, beyond its own. An import does not go through
    /// your controls, so give it the highest level of any control that changes these settings.
    /// </summary>
    public AccessLevel ImportLevel { get; init; }
}
