namespace Tft28.Ui.LinuxChecks;

/// <summary>Knows the template's splash and page by the template's own pictures of them.</summary>
internal static class TemplatePictures
{
    /// <summary>It is asked many times a second, so it looks at every third row and column.</summary>
    private const int Step = 3;

    private static readonly string Folder = $"{Host.Checkout}/Tft28.Ui.Templates/Application";
    private static readonly Picture Splash = Picture.Load($"{Folder}/splash.png");
    private static readonly Picture Page = Picture.Load($"{Folder}/Tests/Snapshots/HomePageTests.warm.png");

    public static bool IsSplash(Picture seen) => Compare(seen, Splash) is { Drawn: > 0.9, Blank: > 0.98 };

    /// <summary>The snapshot is of a heater that is on and warm, so the colours and a few digits differ.</summary>
    public static bool IsPage(Picture seen) => Compare(seen, Page) is { Drawn: > 0.9, Blank: > 0.95 };

    /// <summary>Lays a model on the middle of what is seen. A picture's background is its corner's colour.</summary>
    /// <returns>The shares of the model's drawn and blank places that are seen so too.</returns>
    private static (double Drawn, double Blank) Compare(Picture seen, Picture model)
    {
        var offset = new Point((seen.Size.Width - model.Size.Width) / 2, (seen.Size.Height - model.Size.Height) / 2);
        var inModel = new Rect(model.Size);
        List<bool> drawn = [];
        List<bool> blank = [];
        for (var y = 0; y < seen.Size.Height; y += Step)
        {
            for (var x = 0; x < seen.Size.Width; x += Step)
            {
                var at = new Point(x, y) - offset;
                var isDrawn = inModel.Contains(at) && model[at.X, at.Y] != model[0, 0];
                var isSeen = seen[x, y] != seen[0, 0];
                var matches = isDrawn ? drawn : blank;
                matches.Add(isSeen == isDrawn);
            }
        }

        return (ShareOf(drawn), ShareOf(blank));
    }

    private static double ShareOf(List<bool> matches) => (double)matches.Count(isSame => isSame) / matches.Count;
}
