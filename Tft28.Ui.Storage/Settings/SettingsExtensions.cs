using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>Registers settings, and binds widgets to them.</summary>
public static class SettingsExtensions
{
    /// <summary>
    /// Adds the service <see cref="Settings{T}"/>, which is saved as <c>NAME.settings.json</c> in the state directory.
    /// </summary>
    /// <param name="builder">The application's storage.</param>
    /// <param name="type">The type's entry in a <c>JsonSerializerContext</c>.</param>
    /// <param name="options">Its validation, version and migrations. A second type needs a name here.</param>
    public static StorageBuilder AddSettings<T>(
        this StorageBuilder builder,
        JsonTypeInfo<T> type,
        SettingsOptions<T>? options = null
    )
        where T : class
    {
        ArgumentNullException.ThrowIfNull(builder);
        options ??= new SettingsOptions<T>();
        var format = new JsonFormat<T>(type, $"{builder.Name}.{options.Qualify("settings")}", options);
        var factory = ReadDefaults(format);
        StoredKind.Claim(builder, format.Kind, typeof(Settings<T>), typeof(T));
        builder.AddPart(provider => new Settings<T>(provider, format, options, factory));
        builder.Services.AddSingleton(provider =>
        {
            var settings = provider.GetRequiredService<Settings<T>>();
            return new Exportable(options.Name, IsRecipes: false, settings.ExportAsync, settings.ImportAsync)
            {
                ImportLevel = options.ImportLevel,
            };
        });
        return builder;
    }

    /// <summary>
    /// Binds an input widget to a setting both ways. A drag or a run of turns applies as it goes, and is audited and
    /// saved once, at its end. A value that is refused does not stay on show, and a toast gives the reason.
    /// </summary>
    /// <param name="widget">The widget.</param>
    /// <param name="settings">The settings.</param>
    /// <param name="get">Picks the widget's value from the settings. If their types differ, cast here.</param>
    /// <param name="set">Makes new settings with the user's value. It may run more than once.</param>
    public static TWidget BindSetting<TWidget, T, TValue>(
        this TWidget widget,
        Settings<T> settings,
        Func<T, TValue> get,
        Func<T, TValue, T> set
    )
        where TWidget : Widget, IValueInput<TValue>
        where T : class
    {
        ArgumentNullException.ThrowIfNull(get);
        ArgumentNullException.ThrowIfNull(set);
        var settles = ListenForSettling<TValue>(widget, Settle);
        Toast? refusal = null;
        return widget.BindValue(settings, source => get(source.Value), (_, value) => Apply(value));

        void Settle()
        {
            using var secrecy = InputChange.BeginIfSecret(widget);
            settings.Settle();
        }

        void Apply(TValue value)
        {
            using var secrecy = InputChange.BeginIfSecret(widget);
            try
            {
                if (settles)
                {
                    settings.Preview(widget, old => set(old, value));
                }
                else
                {
                    settings.Change(old => set(old, value));
                }
            }
            catch (ChangeRefusedException error)
            {
                widget.Value = get(settings.Value);
                refusal = RefusalNotice.Show(widget, error.Message, refusal);
            }
        }
    }

    /// <returns>Whether the widget says when a run of changes has ended.</returns>
    private static bool ListenForSettling<TValue>(Widget widget, Action settled)
    {
        switch (widget)
        {
            case RangeInput range:
                range.ValueSettled += (_, _) => settled();
                return true;
            case Roller<TValue> roller:
                roller.ValueSettled += (_, _) => settled();
                return true;
            case DatePicker picker:
                picker.ValueSettled += (_, _) => settled();
                return true;
            case TimePicker picker:
                picker.ValueSettled += (_, _) => settled();
                return true;
            case DurationPicker picker:
                picker.ValueSettled += (_, _) => settled();
                return true;
            default:
                return false;
        }
    }

    private static Checked<T> ReadDefaults<T>(JsonFormat<T> format)
        where T : class
    {
        try
        {
            return format.FromJson([]);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidOperationException(
                $"The defaults of {typeof(T).Name} cannot be used: {error.Message.TrimEnd('.')}. "
                    + "Give every property a default that passes validation."
            );
        }
    }
}
