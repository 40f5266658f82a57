using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Linux;

/// <summary>Adds a program's own licences.</summary>
public static class LicenseExtensions
{
    /// <summary>Lists a licence on the <see cref="AboutPage"/>, before the framework's.</summary>
    /// <param name="builder">The program's storage.</param>
    /// <param name="name">The name of the work. It is not translated.</param>
    /// <param name="text">The whole text, with an empty line between paragraphs.</param>
    public static StorageBuilder AddLicense(this StorageBuilder builder, string name, string text)
    {
        ArgumentNullException.ThrowIfNull(builder);
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentException.ThrowIfNullOrWhiteSpace(text);
        builder.Services.AddSingleton(new License(name, () => text));
        return builder;
    }
}
