namespace Tft28.Ui;

// What a screen shows, from back to front: the shell with a page, dialogs and sheets, and overlays.
public sealed partial class Screen
{
    /// <summary>
    /// The page, or any other widget, that fills the screen behind any dialogs. Setting it closes every open page.
    /// </summary>
    public Widget? Content
    {
        get => Navigator.Base?.Content;
        set => Navigator.ShowOnly(value);
    }

    /// <summary>The stack of pages.</summary>
    public Navigator Navigator { get; }

    /// <summary>
    /// On a kiosk, the visit in progress. Work that ends later can compare it with the one that it began in.
    /// </summary>
    public Visit? Visit => Navigator.Visits?.Current;

    /// <summary>The bars that stay above and below the pages, if any.</summary>
    public Shell? Shell
    {
        get => Root.Shell;
        set
        {
            VerifyAccess(Root, nameof(Shell));
            Root.Shell = value;
            Navigator.ArrangeLayers();
        }
    }

    /// <summary>
    /// Widgets in front of all pages and dialogs, such as toasts. A <see cref="Banner"/> takes room of its own at the
    /// top, and each of the others gets the rest of the screen to align itself in.
    /// </summary>
    public WidgetCollection Overlays => Root.Overlays.Children;

    /// <summary>
    /// Where pages get their constructors' parameters. Each page that the navigator creates has a scope of its own.
    /// </summary>
    public IServiceProvider? Services { get; set; }

    /// <summary>
    /// Every widget on the screen from back to front, hidden ones included, each before its own children.
    /// </summary>
    public IReadOnlyList<Widget> Descendants() => Root.Descendants();

    /// <summary>
    /// Gives the banners' room to the pages, for a short task that needs every pixel, such as a calibration.
    /// </summary>
    /// <param name="interrupted">Called if a banner has news, such as a new alarm. The banners then come back.</param>
    /// <returns>Dispose of it, on the UI thread, when the task is over.</returns>
    public IDisposable HideBanners(Action interrupted)
    {
        ArgumentNullException.ThrowIfNull(interrupted);
        VerifyAccess(Root, "the banners");
        return Root.Overlays.HideBanners(interrupted);
    }
}
