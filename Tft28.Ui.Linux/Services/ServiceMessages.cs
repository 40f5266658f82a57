using Microsoft.Extensions.Logging;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Tells the user about a service that fails.</summary>
internal static partial class ServiceMessages
{
    public static string Describe(Widget widget, ServiceProblem problem, string service) =>
        problem switch
        {
            ServiceProblem.Missing => widget.Translate("The system service {0} is not running.", service),
            ServiceProblem.Forbidden => widget.Translate("The system service {0} does not allow this.", service),
            ServiceProblem.NoAnswer => widget.Translate("The system service {0} does not answer.", service),
            _ => widget.Translate("The system service {0} reported an error.", service),
        };

    /// <summary>Runs an action of a page. If a service fails, a dialog says why, and the log gets the remedy.</summary>
    /// <returns>Whether the action succeeded.</returns>
    public static async Task<bool> TryAsync(this Page page, Func<Task> action)
    {
        try
        {
            await action();
            return true;
        }
        catch (SystemServiceException error)
        {
            if (page.Screen is { } screen && !page.Closing.IsCancellationRequested)
            {
                LogFailure(screen.Logger, error.Message);
                var message = Describe(page, error.Problem, error.Service);
                screen.Navigator.Push(new MessageDialog(page.Translate("That did not work"), message));
            }

            return false;
        }
    }

    [LoggerMessage(LogLevel.Warning, "An action of the user failed. {Cause}")]
    private static partial void LogFailure(ILogger logger, string cause);
}
