using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Localization;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>
/// Sets up one screen. <see cref="Tft28UiServiceCollectionExtensions.AddTft28Ui(IServiceCollection)"/> returns it.
/// </summary>
public sealed class Tft28UiBuilder
{
    internal Tft28UiBuilder(IServiceCollection services, string name)
    {
        Services = services;
        Name = name;
    }

    /// <summary>The application's services.</summary>
    public IServiceCollection Services { get; }

    /// <summary>The key of the screen's services and the name of its options. The main screen's is empty.</summary>
    public string Name { get; }

    internal Func<IServiceProvider, IDisplay>? Display { get; private set; }

    internal Func<IServiceProvider, ITouchSensor>? Touch { get; private set; }

    internal Func<IServiceProvider, IPorts>? Ports { get; private set; }

    internal List<Func<IServiceProvider, IInputSource>> Inputs { get; } = [];

    internal Func<IServiceProvider, Page>? HomePage { get; private set; }

    /// <summary>
    /// What is done to the screen before its first page opens, with the services of a scope that lasts as long as it
    /// does.
    /// </summary>
    internal List<Action<Screen, IServiceProvider>> Preparations { get; } = [];

    internal Screen? ForeignScreen { get; private set; }

    internal Action? StopForeignScreen { get; private set; }

    internal Func<Screen, Visits>? CreateVisits { get; private set; }

    internal string? SplashPath { get; private set; }

    internal bool HasMetrics { get; set; }

    /// <summary>
    /// Sets the first page. It is built on the UI thread, with its constructor's parameters from a scope of its own,
    /// and disposed of with that.
    /// </summary>
    public Tft28UiBuilder UseHomePage<
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TPage
    >()
        where TPage : Page => UseHomePage(services => ActivatorUtilities.CreateInstance<TPage>(services));

    /// <summary>Sets the first page. The function runs on the UI thread, and gets the page's own scope.</summary>
    public Tft28UiBuilder UseHomePage(Func<IServiceProvider, Page> create)
    {
        HomePage = create;
        return this;
    }

    /// <summary>
    /// Shows a picture from before the first hosted service is constructed until the first page replaces it. It is
    /// centred, and scaled down if it must be, on the colour of its top left pixel.
    /// </summary>
    /// <param name="path">The picture's file. A relative path starts at the program's folder.</param>
    /// <remarks>A missing or damaged file fails the start of a required screen. An optional one logs it.</remarks>
    public Tft28UiBuilder UseSplash(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (SplashPath is null)
        {
            Services.Insert(
                0,
                ServiceDescriptor.Singleton<IHostedService>(services => SplashService.Show(this, services))
            );
        }

        SplashPath = path;
        return this;
    }

    /// <summary>
    /// Puts bars around the pages. The shell is built on the UI thread, from a scope that lasts as long as the screen.
    /// </summary>
    public Tft28UiBuilder UseShell<
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TShell
    >()
        where TShell : Shell
    {
        Services.AddKeyedScoped<Shell, TShell>(Name);
        return OnStart((screen, services) => screen.Shell = services.GetRequiredKeyedService<Shell>(Name));
    }

    /// <summary>
    /// Adds a widget in front of all pages and dialogs, such as an alarm banner. It is built as the shell is.
    /// </summary>
    public Tft28UiBuilder AddOverlay<
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TWidget
    >()
        where TWidget : Widget
    {
        Services.AddKeyedTransient<TWidget>(Name);
        return OnStart((screen, services) => screen.Overlays.Add(services.GetRequiredKeyedService<TWidget>(Name)));
    }

    /// <summary>
    /// Makes the screen a kiosk, with the home page as its attract page. Services can then take <see cref="Visits"/>,
    /// and those of a visit its <see cref="Visit"/>.
    /// </summary>
    /// <typeparam name="TCountdown">
    /// The dialog that asks an idle visitor whether to go on, such as <c>CountdownDialog</c>.
    /// </typeparam>
    public Tft28UiBuilder UseVisits<
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TCountdown
    >(VisitOptions? options = null)
        where TCountdown : Page
    {
        CreateVisits = screen => new Visits(
            screen,
            scope => ActivatorUtilities.CreateInstance<TCountdown>(scope),
            options
        );
        Services.AddKeyedTransient(Name, (services, _) =>
            services.GetRequiredKeyedService<ScreenFactory>(Name).GetVisits()
        );
        Services.TryAddTransient(services => services.GetRequiredKeyedService<Visits>(Name));
        Services.TryAddScoped(scope =>
            scope
                .GetKeyedServices<Visits>(KeyedService.AnyKey)
                .Select(visits => visits.VisitOf(scope))
                .OfType<Visit>()
                .FirstOrDefault()
            ?? throw new InvalidOperationException(
                "Only the pages of a visit, and their services, can take the Visit. "
                    + "The attract page and singletons take Visits."
            )
        );
        return this;
    }

    /// <summary>
    /// Runs an action on the UI thread before the first page opens, for settings and for handlers such as those of
    /// errors and feedback.
    /// </summary>
    public Tft28UiBuilder OnStart(Action<Screen, IServiceProvider> prepare)
    {
        Preparations.Add(prepare);
        return this;
    }

    /// <summary>
    /// Shows the application on a screen that somebody else runs, such as a test harness, and opens no hardware.
    /// </summary>
    /// <param name="screen">The screen. It must be stepped while the hosted services start.</param>
    /// <param name="stop">
    /// Called once the hosted services have stopped, where the host would end a screen of its own.
    /// </param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Tft28UiBuilder UseScreen(Screen screen, Action? stop = null)
    {
        ForeignScreen = screen;
        StopForeignScreen = stop;
        return this;
    }

    /// <summary>
    /// Translates the screen's texts, the widgets' own included, with an <see cref="IStringLocalizer{T}"/>: by default
    /// from the type's .resx files.
    /// </summary>
    public Tft28UiBuilder UseStrings<TResource>()
    {
        Services.AddLocalization();
        return OnStart(
            (screen, services) => screen.Localizer = services.GetRequiredService<IStringLocalizer<TResource>>()
        );
    }

    /// <summary>Sets the theme that the screen starts with.</summary>
    public Tft28UiBuilder UseTheme(Theme theme) => OnStart((screen, _) => screen.Theme = theme);

    /// <summary>
    /// Enlarges every theme to the panel, so that pages made for 240x320 fill a larger one. See
    /// <see cref="Screen.ScalesToPanel"/>.
    /// </summary>
    public Tft28UiBuilder ScaleToPanel() => OnStart((screen, _) => screen.ScalesToPanel = true);

    /// <summary>
    /// Uses a display of your own in place of the configured module. The simulator, if enabled, replaces it.
    /// </summary>
    public Tft28UiBuilder UseDisplay(Func<IServiceProvider, IDisplay> create)
    {
        Display = create;
        return this;
    }

    /// <summary>
    /// Uses a touch sensor of your own in place of the configured controller. The simulator, if enabled, replaces it.
    /// </summary>
    public Tft28UiBuilder UseTouch(Func<IServiceProvider, ITouchSensor> create)
    {
        Touch = create;
        return this;
    }

    /// <summary>
    /// Adds keys, a knob or a scanner of your own, beside the configured ones. With the simulator enabled it is left
    /// out.
    /// </summary>
    public Tft28UiBuilder AddInput(Func<IServiceProvider, IInputSource> create)
    {
        Inputs.Add(create);
        return this;
    }

    /// <summary>
    /// Runs the built-in drivers over ports of your own, such as <see cref="DevicePorts"/> on a USB bridge.
    /// </summary>
    public Tft28UiBuilder UsePorts(Func<IServiceProvider, IPorts> create)
    {
        Ports = create;
        return this;
    }

    /// <summary>
    /// Sets options in code. Configuration is applied afterwards, so it can still override them on one device.
    /// </summary>
    public Tft28UiBuilder Configure(Action<Tft28Options> configure)
    {
        Services.Configure(Name, configure);
        return this;
    }
}
