using System.Reflection.Metadata;

[assembly: MetadataUpdateHandler(typeof(Tft28.Ui.HotReload))]

namespace Tft28.Ui;

/// <summary>Shows edited code on the running screens. <c>dotnet watch</c> and debuggers call it.</summary>
internal static class HotReload
{
    // The one mutable static: the runtime can only call a static method. It stays empty unless the process can be
    // edited.
    private static event Action? Edited;

    /// <summary>Follows edits until the screen stops.</summary>
    public static void Follow(UiContext context, UiLoop loop, Navigator navigator)
    {
        if (MetadataUpdater.IsSupported)
        {
            void OnEdited() => context.Dispatcher.Post(() => Show(loop, navigator));
            Edited += OnEdited;
            context.Stop.Stopping.Register(() => Edited -= OnEdited);
        }
    }

    public static void Show(UiLoop loop, Navigator navigator)
    {
        // Widgets that are not built again may still measure or paint differently now.
        loop.Restart();
        navigator.RebuildPages();
    }

    /// <summary>The runtime finds it by its name.</summary>
    internal static void UpdateApplication(Type[]? _) => Edited?.Invoke();
}
