namespace Tft28.Ui;

// Keeps the screen's layers in step with the stack.
public sealed partial class Navigator
{
    private readonly Screen _screen;
    private readonly PageTransition _transition;
    private readonly List<PageFrame> _stack = [];

    /// <summary>Closed, but still on the screen for their transition.</summary>
    private readonly List<PageFrame> _leaving = [];
    private readonly Queue<Action> _changes = [];
    private readonly List<PageLife> _ended = [];
    private readonly Queue<CancellationToken> _closedLately = [];
    private bool _isChanging;

    internal Navigator(Screen screen)
    {
        _screen = screen;
        _transition = new PageTransition(screen.Root, () => Apply(EndTransition));
    }

    private enum Placement
    {
        Over,
        InPlace,
        Alone,
    }

    internal PageFrame? Top => _stack.Count > 0 ? _stack[^1] : null;

    /// <summary>The topmost that is no dialog or sheet.</summary>
    internal PageFrame? Base => _stack.FindLast(frame => !frame.IsModal);

    /// <summary>Whether a token is the <see cref="Page.Closing"/> of one of the latest pages to close.</summary>
    internal bool HasClosedLately(CancellationToken token) => _closedLately.Contains(token);

    /// <summary>Disposes of a visit's scope, after the pages that closed before it.</summary>
    internal void Dispose(Widget? page, params object?[] owned) =>
        Dispose(new ClosedPage("a visit", new WorkGroup(_screen.Dispatcher), owned) { Content = page });

    /// <summary>
    /// Shows the topmost page with the dialogs over it, and lets only the topmost of those take input.
    /// </summary>
    internal void ArrangeLayers()
    {
        var root = _screen.Root;
        var firstShown = Base is { } page ? _stack.IndexOf(page) : 0;
        PageFrame[] frames = [.. _stack, .. _leaving];
        foreach (var frame in frames)
        {
            frame.IsInert = frame != Top;
        }

        (root.Shell ?? (Widget)root.Pages).IsInert = Top is { IsModal: true };
        root.Shell?.ShowsBars = Base?.Page?.Kind != PageKind.FullScreen;
        _screen.CancelUnreachableInput();
        foreach (var frame in frames)
        {
            frame.IsVisible =
                _stack.IndexOf(frame) >= firstShown || frame == _transition.Mover || frame == _transition.Partner;
            frame.Scrim?.IsVisible = frame.IsVisible;
        }
    }

    private Widget Open(PageFrame frame, Placement placement)
    {
        if (placement == Placement.Over && _stack.Count >= MaxPages)
        {
            frame.Children.Clear();
            Cancel(frame);
            Release(frame);
            throw new InvalidOperationException(
                $"Cannot open {frame.Content}: {MaxPages} pages are open, which is the limit. Go back with Close or GoHome, not by pushing an earlier page again."
            );
        }

        frame.Life?.Navigator = this;
        Apply(() =>
        {
            _ = IsFirst(placement) ? null : Visits?.Begin();
            var kept = placement switch
            {
                Placement.Over => _stack.Count,
                Placement.InPlace => Math.Max(0, _stack.Count - 1),
                _ => 0,
            };
            Change(_stack[kept..], frame, moves: placement != Placement.Alone);
        });
        return frame.Content;
    }

    /// <summary>
    /// A change sets off handlers, and a change that one of those asks for follows when this one is complete.
    /// </summary>
    private void Apply(Action change)
    {
        _screen.VerifyAccess(_screen.Root, "the pages");
        _changes.Enqueue(change);
        if (_isChanging)
        {
            return;
        }

        _isChanging = true;
        try
        {
            while (_changes.TryDequeue(out var next))
            {
                next();
            }
        }
        finally
        {
            // Those who await a page go on inside this, and what they ask for must be done at once.
            var ended = _ended.ToArray();
            _ended.Clear();
            _isChanging = false;
            Array.ForEach(ended, life => _screen.Dispatcher.CompleteInline(life.Complete));
        }
    }

    private void Change(int kept, PageFrame? added) => Change(_stack[kept..], added, moves: true);

    private void Change(List<PageFrame> closed, PageFrame? added, bool moves)
    {
        if (closed.Count == 0 && added is null)
        {
            return;
        }

        _transition.Finish();
        var oldTop = Top;
        var oldBase = Base;
        oldTop?.Bookmark = _screen.FocusManager.Bookmark;
        _stack.RemoveAll(closed.Contains);
        _leaving.AddRange(closed);
        _stack.AddRange(added is null ? [] : [added]);

        // Closing a page with a dialog over it moves the page.
        var mover = added ?? (oldBase != Base ? oldBase : oldTop)!;
        moves &= mover.Transition != Transition.None && oldTop is not null;
        if (moves)
        {
            _transition.Prepare(
                mover,
                mover.IsModal ? null
                    : added is null ? Base
                    : oldBase
            );
        }

        closed.Reverse();
        closed.ForEach(Cancel);
        EndTransition();
        Insert(added);
        _screen.FocusManager.OnPageChanged(Top?.Bookmark);
        if (moves)
        {
            _transition.Start(enters: added is not null);
        }

        _screen.IdleManager.ResetShift();
        Visits?.OnPagesChanged(_stack.Count);
        _screen.Errors.Guard(null, () => Changed?.Invoke(this, EventArgs.Empty));
        _ended.AddRange(closed.Select(frame => frame.Life).OfType<PageLife>());
        if (Top is { IsOutdated: true })
        {
            // Posted, so that its handlers that await the closed page go on first.
            _screen.Post(RebuildTopIfOutdated);
        }
    }

    private void Cancel(PageFrame frame)
    {
        frame.Closed = new ClosedPage(frame.Content.GetType().Name, frame.Work, frame.Owned)
        {
            Content = frame.Content,
            IsOnScreen = true,
        };
        _screen.Cleanup.Add(frame.Closed);
        frame.Work.PrepareToCancel();
        if (frame.Life is not { } life)
        {
            return;
        }

        _closedLately.Enqueue(life.Closing);
        if (_closedLately.Count > MaxPages)
        {
            _closedLately.Dequeue();
        }

        _screen.Errors.Guard(frame.Content, life.Cancel);
    }

    private void Release(PageFrame frame)
    {
        frame.Closed!.IsOnScreen = false;
        _screen.Cleanup.Step();
    }

    private void Dispose(ClosedPage closed)
    {
        _screen.Cleanup.Add(closed);
        _screen.Cleanup.Step();
    }

    private void Insert(PageFrame? frame)
    {
        if (frame?.Scrim is { } scrim)
        {
            _screen.Root.Modals.Children.Add(scrim);
        }

        if (frame is not null)
        {
            LayerOf(frame).Add(frame);
        }
    }

    /// <summary>Takes away the closed pages that no transition needs any more.</summary>
    private void EndTransition()
    {
        while (_leaving.Find(frame => frame != _transition.Mover && frame != _transition.Partner) is { } frame)
        {
            _leaving.Remove(frame);
            LayerOf(frame).Remove(frame.Scrim ?? frame);
            LayerOf(frame).Remove(frame);
            frame.Children.Clear();
            Release(frame);
        }

        ArrangeLayers();
    }

    private WidgetCollection LayerOf(PageFrame frame) =>
        (frame.IsModal ? _screen.Root.Modals : _screen.Root.Pages).Children;

    private bool IsFirst(Placement placement) =>
        _stack.Count == 0 || placement == Placement.Alone || (placement == Placement.InPlace && _stack.Count == 1);
}
