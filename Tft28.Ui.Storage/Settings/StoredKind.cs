using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>Notes among the services that a type is stored under a name, so that no other takes it.</summary>
internal sealed record StoredKind(string Kind, Type Type)
{
    public static void Claim(StorageBuilder builder, string kind, Type service, Type type)
    {
        if (builder.Services.Any(other => other.ServiceType == service))
        {
            throw new InvalidOperationException($"{type.Name} has been added already. Add each type once.");
        }

        var rival = builder
            .Services.Where(other => other.ServiceType == typeof(StoredKind))
            .Select(other => (StoredKind)other.ImplementationInstance!)
            .FirstOrDefault(other => other.Kind == kind);
        if (rival is not null)
        {
            throw new InvalidOperationException(
                $"{rival.Type.Name} is already stored as '{kind}'. Give {type.Name} a Name of its own in its options."
            );
        }

        builder.Services.AddSingleton(new StoredKind(kind, type));
    }
}
