using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Tft28.Ui.Hosting;

/// <summary>Says how one screen is, without asking its UI thread, which may be what is stuck.</summary>
internal sealed class ScreenHealthCheck(ScreenService service) : IHealthCheck
{
    public Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    ) => Task.FromResult(Check());

    private HealthCheckResult Check()
    {
        if (DescribeFailure() is { } failure)
        {
            var status = service.IsRequired ? HealthStatus.Unhealthy : HealthStatus.Degraded;
            return new HealthCheckResult(status, failure.ReplaceLineEndings(" "));
        }

        return service.Screen.Status.IsTouchWorking
            ? HealthCheckResult.Healthy()
            : HealthCheckResult.Degraded("The touch controller does not work, and is being retried.");
    }

    private string? DescribeFailure() =>
        service switch
        {
            { Runner.Completion.Exception: { } death } => $"The screen has died: {death.GetBaseException().Message}",
            { Runner.Completion.IsCompleted: true } => "The screen has stopped.",
            { Runner: not null, Screen.IsBlocked: true } => "The UI thread is blocked.",
            { Runner.HungDevice: { } device } => $"The {device} hangs in its driver.",
            { Problem: { } problem } => problem,
            { Runner.Fault: { } fault } => $"The screen has failed, and is being retried: {fault.Message}",
            { Screen.Status.IsDisplayWorking: false } => "The display does not work, and is being retried.",
            _ => null,
        };
}
