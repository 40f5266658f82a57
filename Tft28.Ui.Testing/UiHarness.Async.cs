using System.ComponentModel;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Testing;

// An async lambda that is taken for an Action loses its failures, so each call that takes one has a twin here.
public sealed partial class UiHarness
{
    private const string NotAsync =
        "The harness does not await this, so its failures would be lost. Await before or after the call, or start the work with Run and wait with Advance or WaitUntil.";

    /// <summary>
    /// Starts async work as the UI thread would, and settles without waiting for its end. Its exception fails the call
    /// in which it happens.
    /// </summary>
    /// <returns>What was sent.</returns>
    public WireFigures Run(Func<Task> work)
    {
        return Run(() => Follow(work()));

        // As for any async handler, the screen is told of an exception.
        static async void Follow(Task task) => await task;
    }

    /// <summary>Does not compile: a check cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public void Across(Func<ScreenVariant, Task> check, ScreenVariants? variants = null) =>
        throw new NotSupportedException(NotAsync);

    /// <summary>Does not compile: the steps cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public WireFigures VerifyBudget(WireBudget budget, Func<Task> steps) => throw new NotSupportedException(NotAsync);

    /// <summary>Does not compile: entering a secret cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public void Replay(string path, Func<Task> enterSecret) => throw new NotSupportedException(NotAsync);

    /// <summary>Does not compile: registrations cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public static UiHarness Host(Func<IServiceCollection, Task> addServices, HarnessOptions? options = null) =>
        throw new NotSupportedException(NotAsync);

    /// <summary>Does not compile: registrations cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public static UiHarness Host(
        Func<IServiceCollection, IConfiguration, Task> addServices,
        HarnessOptions? options = null
    ) => throw new NotSupportedException(NotAsync);
}
