using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Tft28.Ui.Storage;

/// <summary>Adapts a program's generated JSON metadata to stored files, whatever options its context has.</summary>
internal static class JsonContract
{
    public static JsonTypeInfo<T> Adapt<T>(JsonTypeInfo<T> type)
    {
        var options = new JsonSerializerOptions(type.Options)
        {
            TypeInfoResolver = type.Options.TypeInfoResolver?.WithAddedModifier(KeepStoredProperties),
            DefaultIgnoreCondition = JsonIgnoreCondition.Never,
            NumberHandling = JsonNumberHandling.AllowReadingFromString,
            PropertyNameCaseInsensitive = true,
        };
        options.Converters.Insert(0, new EnumNames());
        options.MakeReadOnly();
        return (JsonTypeInfo<T>)options.GetTypeInfo(typeof(T));
    }

    private static void KeepStoredProperties(JsonTypeInfo type)
    {
        foreach (var property in type.Properties.ToList())
        {
            var isComputed = property.Set is null && property.AssociatedParameter is null;
            if (isComputed || property.IsExtensionData)
            {
                type.Properties.Remove(property);
            }
            else if (property.Get is not null && property.ShouldSerialize is not null)
            {
                // A zero that was left out would be read as the declared default.
                property.ShouldSerialize = null;
            }
        }
    }

    /// <summary>The stock converter needs each enum to be named at compile time, and lets any number pass.</summary>
    private sealed class EnumNames : JsonConverter<object>
    {
        public override bool CanConvert(Type typeToConvert) => Unwrap(typeToConvert).IsEnum;

        public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var text = reader.TokenType == JsonTokenType.Number ? $"{reader.GetInt64()}" : reader.GetString();
            return Parse(typeToConvert, text);
        }

        public override object ReadAsPropertyName(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => Parse(typeToConvert, reader.GetString());

        public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
            writer.WriteStringValue($"{value}");

        public override void WriteAsPropertyName(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
            writer.WritePropertyName($"{value}");

        private static Type Unwrap(Type type) => Nullable.GetUnderlyingType(type) ?? type;

        private static object Parse(Type declared, string? text)
        {
            var type = Unwrap(declared);
            if (text is null || !Enum.TryParse(type, text, ignoreCase: true, out var value))
            {
                throw new JsonException();
            }

            // Flags that have no names print as a number.
            var name = value.ToString()!;
            var isNamed = type.IsDefined(typeof(FlagsAttribute), inherit: false)
                ? name == "0" || !long.TryParse(name, provider: null, out _)
                : Enum.IsDefined(type, value) && !text.Contains(',');
            return isNamed ? value : throw new JsonException();
        }
    }
}
