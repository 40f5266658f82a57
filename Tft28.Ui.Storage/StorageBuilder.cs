using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>
/// Adds the optional parts of storage. <see cref="StorageServiceCollectionExtensions.AddTft28Storage"/> returns it.
/// </summary>
public sealed class StorageBuilder
{
    private readonly List<Func<IServiceProvider, object>> _parts = [];

    internal StorageBuilder(IServiceCollection services, string name)
    {
        Services = services;
        Name = name;
    }

    /// <summary>The application's services.</summary>
    public IServiceCollection Services { get; }

    /// <summary>What the name of each file begins with.</summary>
    public string Name { get; }

    /// <summary>
    /// Registers a singleton that is constructed before the screen starts, so that the UI thread never waits for it to
    /// read the disk. If it is an <see cref="IStoragePart"/>, it takes part in every save.
    /// </summary>
    internal void AddPart<T>(Func<IServiceProvider, T> create)
        where T : class
    {
        Services.AddSingleton(create);
        _parts.Add(provider => provider.GetRequiredService<T>());
    }

    internal IReadOnlyList<object> CreateParts(IServiceProvider provider) => [.. _parts.Select(part => part(provider))];
}
