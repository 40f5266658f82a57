using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace Tft28.Ui.Storage;

/// <summary>Finds what a type's initializers and optional parameters give, by creating an instance.</summary>
internal static class DeclaredDefaults
{
    /// <returns>The properties that have a default, as JSON.</returns>
    public static JsonObject Of(JsonTypeInfo type)
    {
        var defaults = new JsonObject();
        if (Create(type) is not { } instance)
        {
            return defaults;
        }

        foreach (var property in type.Properties.Where(HasDefault))
        {
            try
            {
                defaults[property.Name] = JsonSerializer.SerializeToNode(property.Get!(instance), TypeOf(property));
            }
            catch (Exception error) when (JsonChecker.IsRefusal(error))
            {
                // It has no usable default, like an ImmutableArray with no initializer, so a file must give it.
            }
        }

        return defaults;
    }

    private static bool HasDefault(JsonPropertyInfo property) =>
        property is { Get: not null, IsRequired: false }
        && property.AssociatedParameter is not { IsMemberInitializer: false, HasDefaultValue: false };

    private static JsonTypeInfo TypeOf(JsonPropertyInfo property)
    {
        var options = property.Options;
        if (property.CustomConverter is { } converter)
        {
            options = new JsonSerializerOptions(options);
            options.Converters.Insert(0, converter);
        }

        return options.GetTypeInfo(property.PropertyType);
    }

    /// <summary>The generated code names this constructor, so trimming keeps it.</summary>
    private static object? Create(JsonTypeInfo type)
    {
        if (type.ConstructorAttributeProvider is not ConstructorInfo constructor)
        {
            return type.CreateObject?.Invoke();
        }

        var arguments = new object?[constructor.GetParameters().Length];
        foreach (var property in type.Properties)
        {
            if (property.AssociatedParameter is { IsMemberInitializer: false, HasDefaultValue: true } parameter)
            {
                arguments[parameter.Position] = parameter.DefaultValue;
            }
        }

        try
        {
            return constructor.Invoke(arguments);
        }
        catch (TargetInvocationException)
        {
            // It does not take zero or null for its other parameters, so a file must give every property.
            return null;
        }
    }
}
