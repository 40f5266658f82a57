using System.Runtime.CompilerServices;
using Gallery;

namespace Tft28.Ui.Tests;

/// <summary>Snapshots of widgets on a page, cut to their height.</summary>
internal static class Looks
{
    private const int Gutter = 4;

    public static Theme[] Themes { get; } = [Theme.Dark, Theme.Light, Theme.HighContrast, Theme.Grey];

    /// <summary>
    /// One picture with the built-in themes side by side. Each pose, such as a press, adds a row.
    /// </summary>
    public static void MatchInThemes<T>(
        string name,
        Func<T> create,
        Action<UiHarness, T>[] poses = null,
        bool fillsPage = false,
        Rotation rotation = Rotation.None,
        [CallerFilePath] string testFile = ""
    )
        where T : Widget
    {
        Match(name, [.. (poses ?? [null]).Select(Row)], testFile);

        Snapshot[] Row(Action<UiHarness, T> pose) =>
            [.. Themes.Select(theme => Picture(create, pose, fillsPage, new() { Theme = theme, Rotation = rotation }))];
    }

    /// <summary>The picture of a sample that the docs show.</summary>
    public static void MatchExhibit(
        Exhibit exhibit,
        Action<UiHarness, Widget> pose = null,
        [CallerFilePath] string testFile = ""
    )
    {
        Snapshot[] row = [Picture(exhibit.Create, pose, exhibit.FillsPage, new())];
        Match(exhibit.Name.Replace(' ', '-'), [row], testFile);
    }

    public static void Match(string name, Snapshot[][] rows, [CallerFilePath] string testFile = "")
    {
        var width = rows.Max(row => row.Sum(cell => cell.Size.Width + Gutter)) - Gutter;
        var height = rows.Sum(row => row.Max(cell => cell.Size.Height) + Gutter) - Gutter;
        var pixels = Enumerable.Repeat(0xFF808080, width * height).ToArray();
        var top = 0;
        foreach (var row in rows)
        {
            var left = 0;
            foreach (var cell in row)
            {
                for (var y = 0; y < cell.Size.Height; y++)
                {
                    cell.Pixels.Slice(y * cell.Size.Width, cell.Size.Width)
                        .CopyTo(pixels.AsSpan(((top + y) * width) + left));
                }

                left += cell.Size.Width + Gutter;
            }

            top += row.Max(cell => cell.Size.Height) + Gutter;
        }

        new SnapshotFile(name, testFile, new()).Match(new Snapshot(new(width, height), pixels));
    }

    private static Snapshot Picture<T>(
        Func<T> create,
        Action<UiHarness, T> pose,
        bool fillsPage,
        HarnessOptions options
    )
        where T : Widget
    {
        var widget = create();
        var page = widget as Page ?? new Page { Content = fillsPage ? widget : new Column { widget } };
        using var ui = UiHarness.Show(page, options);
        pose?.Invoke(ui, widget);
        var picture = ui.Capture();
        var height =
            fillsPage || widget is Page
                ? picture.Size.Height
                : Math.Min(picture.Size.Height, widget.ScreenBounds.Bottom + ui.Theme.Spacing);
        Assert.All(ui.FindAll<Widget>(), shown =>
            Assert.True(shown.Overflow == 0, $"{shown.Path} sticks out by {shown.Overflow}")
        );
        ui.VerifyGlass();
        return new(picture.Size with { Height = height }, picture.Pixels[..(picture.Size.Width * height)].ToArray());
    }
}
