namespace Tft28.Ui;

/// <summary>The open pages, from the first to the topmost. Only the <see cref="Navigator"/> changes it.</summary>
internal sealed class PageStack : IKeyScope
{
    private readonly List<PageFrame> _frames = [];

    public IReadOnlyList<PageFrame> Frames => _frames;

    public int Count => _frames.Count;

    public PageFrame? First => _frames.Count > 0 ? _frames[0] : null;

    public PageFrame? Top => _frames.Count > 0 ? _frames[^1] : null;

    /// <summary>The topmost that is no dialog or sheet.</summary>
    public PageFrame? Base => _frames.FindLast(frame => !frame.IsModal);

    public IReadOnlyList<Page> Pages => [.. _frames.Select(frame => frame.Page).OfType<Page>()];

    public object? TopIdentity => Top;

    public Widget? TopContent => Top?.Content;

    public Widget? FirstFocus => Top?.Page?.FirstFocus;

    public Widget? TypingStart => Top?.Page is { } page ? page.FirstFocus ?? page.Content : TopContent;

    public Widget? FocusUnderDialog => Top is { IsModal: true } ? Base?.Bookmark : null;

    public int IndexOf(PageFrame frame) => _frames.IndexOf(frame);

    public int IndexOfContent(Widget content) => _frames.FindIndex(frame => frame.Content == content);

    /// <summary>The frames that lie over the lowest <paramref name="count"/>.</summary>
    public List<PageFrame> Above(int count) => _frames[Math.Min(count, Count)..];

    public List<PageFrame> AllBut(Widget? content) => _frames.FindAll(frame => frame.Content != content);

    public void Replace(List<PageFrame> closed, PageFrame? added)
    {
        _frames.RemoveAll(closed.Contains);
        if (added is not null)
        {
            _frames.Add(added);
        }
    }
}
