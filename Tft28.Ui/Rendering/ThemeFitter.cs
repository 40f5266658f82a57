namespace Tft28.Ui;

/// <summary>Gives the widgets the program's theme, enlarged to the panel if the program has asked for that.</summary>
internal sealed class ThemeFitter(UiContext context, RootWidget root)
{
    /// <summary>The shorter side of the panel that themes are designed for.</summary>
    private const double DesignSide = 240;

    public Theme Chosen { get; set; } = Theme.Dark;

    public bool ScalesToPanel { get; set; }

    /// <summary>Brings the widgets' theme up to date, after a change of the properties or of the panel.</summary>
    public void Fit(Size panel)
    {
        // On a smaller panel, text and touch targets would shrink below what can be read and hit.
        var wanted = Math.Min(panel.Width, panel.Height) / DesignSide;
        var factor = Math.Min(wanted, Theme.MaxScale / Chosen.Scale);
        var theme = ScalesToPanel && factor > 1 ? Chosen.Scaled(factor) : Chosen;
        if (theme != context.Theme)
        {
            context.Theme = theme;
            root.DiscardLayout();
        }
    }
}
