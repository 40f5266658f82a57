using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>
/// A change to settings or recipes was refused, and nothing has changed. From a widget's <c>Command</c>, it shows its
/// message to the user.
/// </summary>
/// <param name="reason">Why.</param>
public sealed class ChangeRefusedException(string reason) : CommandRefusedException(reason)
{
    /// <summary>Refuses a change if a check has found a fault.</summary>
    internal static void ThrowIfAny(string? fault)
    {
        if (fault is not null)
        {
            throw new ChangeRefusedException(fault);
        }
    }
}
