using System.ComponentModel;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Testing;

// An async lambda that is passed as an Action loses its failures. These overloads make that a compile error.
public sealed partial class UiHarness
{
    private const string NotAsync =
        "The harness does not await this, so its failures would be lost. "
        + "Await before or after the call, or start the work with Run and wait with Advance or WaitUntil.";

    /// <summary>Does not compile: a check cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public void Across(Func<ScreenVariant, Task> check, ScreenVariants? variants = null) =>
        throw new NotSupportedException(NotAsync);

    /// <summary>Does not compile: the steps cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public WireFigures VerifyBudget(WireBudget budget, Func<Task> steps) => throw new NotSupportedException(NotAsync);

    /// <summary>Does not compile: the steps cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public Film Film(Func<Task> steps) => throw new NotSupportedException(NotAsync);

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
