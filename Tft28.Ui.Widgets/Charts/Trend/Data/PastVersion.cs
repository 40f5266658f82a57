namespace Tft28.Ui.Widgets;

/// <summary>Names one state of a recorded feed's past. What was read in another is out of date.</summary>
internal readonly record struct PastVersion(IFeedArchive Archive, int Stored, int Loaded)
{
    public static PastVersion? Of(Feed feed) =>
        feed.Archive is { } archive ? new PastVersion(archive, archive.Version, feed.HistoryVersion) : null;
}
