using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>Registers recipes.</summary>
public static class RecipesExtensions
{
    /// <summary>Adds the service <see cref="Recipes{T}"/>, which is saved in the application's database.</summary>
    /// <param name="builder">The application's storage.</param>
    /// <param name="type">The type's entry in a <c>JsonSerializerContext</c>.</param>
    /// <param name="options">Its starters, validation, version and migrations. A second type needs a name here.</param>
    public static StorageBuilder AddRecipes<T>(
        this StorageBuilder builder,
        JsonTypeInfo<T> type,
        RecipeOptions<T>? options = null
    )
        where T : class
    {
        ArgumentNullException.ThrowIfNull(builder);
        options ??= new RecipeOptions<T>();
        var json = new JsonFormat<T>(type, $"{builder.Name}.{options.Qualify("recipes")}", options);
        var format = new RecipeFormat<T>(json);
        var starters = ReadStarters(format, options);
        StoredKind.Claim(builder, json.Kind, typeof(Recipes<T>), typeof(T));
        builder.AddPart(provider => new Recipes<T>(provider, format, options, starters));
        builder.Services.AddSingleton(provider =>
        {
            var recipes = provider.GetRequiredService<Recipes<T>>();
            Task ImportAsync(Stream source, CancellationToken token) => recipes.ImportAsync(source, token: token);
            return new Exportable(options.Name, IsRecipes: true, recipes.ExportAsync, ImportAsync)
            {
                ImportLevel = options.ImportLevel,
            };
        });
        return builder;
    }

    private static RecipeBook<T> ReadStarters<T>(RecipeFormat<T> format, RecipeOptions<T> options)
        where T : class
    {
        try
        {
            return format.Accept(options.Starters.Select(starter => new Recipe<T>(starter.Key, starter.Value)));
        }
        catch (ChangeRefusedException error)
        {
            throw new ArgumentException($"Mend the Starters of {typeof(T).Name}. {error.Message}", nameof(options));
        }
    }
}
