namespace Tft28.Ui.Testing;

/// <summary>
/// Compares the settled screen with a snapshot. Among variants, a picture joins a sheet that is compared at the end,
/// and a text has a file for each variant.
/// </summary>
internal sealed class SnapshotMatcher(
    FramePump pump,
    ScreenCapture capture,
    VariantRunner variants,
    HarnessOptions options
)
{
    public void MatchPicture(string name, IReadOnlyList<Mask>? masks, string testFile)
    {
        pump.Settle();
        var file = new SnapshotFile(name, testFile, options);
        var picture = capture.Picture();
        var maskedAreas = capture.Resolve(masks);
        if (variants.CurrentRun is { } run)
        {
            run.AddPicture(name, file, picture, maskedAreas);
        }
        else
        {
            file.Match(picture, maskedAreas);
        }
    }

    public void MatchText(string name, IReadOnlyList<Mask>? masks, bool withBounds, string testFile)
    {
        pump.Settle();
        var fullName = variants.CurrentRun is { } run ? $"{name}.{SnapshotLocation.NameFrom(run.Current.Name)}" : name;
        var file = new TextSnapshotFile(fullName, testFile, options);
        file.Match(capture.Text(masks, withBounds));
    }
}
