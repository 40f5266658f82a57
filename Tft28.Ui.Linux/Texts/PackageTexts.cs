using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Tft28.Ui.Linux;

/// <summary>Makes the translations in this folder known, before any of the package's code runs.</summary>
internal static class PackageTexts
{
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "Translations need no set-up, and nothing is read here.")]
    internal static void Register()
    {
        StockTexts.Add(typeof(Widgets.Label).Assembly);
        StockTexts.Add(typeof(Storage.AuditTrail).Assembly);
        StockTexts.Add(typeof(PackageTexts).Assembly);
    }
}
