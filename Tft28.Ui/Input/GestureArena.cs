using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// The gestures that compete for a touch, from the target's up. Each that joins gets exactly one verdict: it finishes
/// or it is cancelled. There is one arena, so a second finger can join a pinch but cannot press a second button.
/// </summary>
internal sealed class GestureArena(
    UiContext context,
    DoubleTapGuard doubleTaps,
    RelabelGuard relabels,
    Action<Widget, int> won
)
{
    private readonly List<Gesture> _members = [];
    private readonly List<Gesture> _round = [];
    private int? _first;
    private int? _second;
    private Gesture? _winner;

    public UiContext Context => context;

    public DoubleTapGuard DoubleTaps => doubleTaps;

    public RelabelGuard Relabels => relabels;

    public bool IsActive => _first is not null;

    /// <summary>How far a finger may wander and still count as resting.</summary>
    public int Slop { get; set; }

    public Stroke Stroke { get; } = new();

    /// <summary>Where the second finger is, during a pinch.</summary>
    public Point SecondPosition { get; private set; }

    /// <param name="contact">The finger that has landed.</param>
    /// <param name="path">The widgets that it reached.</param>
    /// <param name="gestures">The gestures that it may be, innermost first.</param>
    /// <param name="isExact">
    /// False if it aimed at something disabled or no longer there; then no ancestor takes it for a tap.
    /// </param>
    /// <param name="isSecondHalf">Whether it follows a tap so closely that it can be anything but a tap.</param>
    public void Begin(
        TouchContact contact,
        IReadOnlyList<Widget> path,
        IEnumerable<Gesture> gestures,
        bool isExact,
        bool isSecondHalf
    )
    {
        if (_first is { } first)
        {
            var hasJoinedPinch = BeginSecond(contact, path);

            // A thumb that rests on the page must not lock the buttons.
            if (hasJoinedPinch || _members.Exists(member => member.IsStationary || member == _winner))
            {
                return;
            }

            Withdraw(first);
        }

        _first = contact.Finger;
        _winner = null;
        Stroke.Begin(contact);
        foreach (var gesture in gestures)
        {
            if (isSecondHalf && gesture is TapGesture)
            {
                continue;
            }

            // Only the innermost tap or long press can be meant.
            if (!gesture.IsStationary || (isExact && !_members.Exists(member => member.GetType() == gesture.GetType())))
            {
                _members.Add(gesture);
                gesture.Arena = this;
            }
        }

        NotifyMembers(static gesture => gesture.OnDown());
    }

    public void Continue(TouchContact contact)
    {
        if (contact.Finger == _first)
        {
            Stroke.Add(contact);
        }
        else if (contact.Finger == _second)
        {
            SecondPosition = contact.Position;
        }
        else
        {
            return;
        }

        if (contact.Phase == TouchPhase.Move)
        {
            NotifyMembers(static gesture => gesture.OnMove());
            return;
        }

        if (contact.Phase == TouchPhase.Up)
        {
            NotifyMembers(static gesture => gesture.OnUp());
        }

        Withdraw(contact.Finger);
    }

    /// <summary>Cancels whatever depends on a finger.</summary>
    public void Withdraw(int finger)
    {
        if (finger == _first || finger == _second)
        {
            _first = null;
            _second = null;
            _winner = null;
            Cancel(static _ => true);
        }
    }

    /// <summary>Lets a gesture win. A pinch stays in, because a second finger may still take the touch over.</summary>
    /// <returns>False if a loser's handler has cancelled the winner too.</returns>
    public bool Claim(Gesture winner)
    {
        _winner = winner;
        Cancel(member => member != winner && (member is not PinchGesture || winner is PinchGesture));
        foreach (var finger in (ReadOnlySpan<int?>)[_first, _second])
        {
            if (finger is not null && winner.Arena == this)
            {
                won(winner.Widget!, finger.Value);
            }
        }

        return winner.Arena == this;
    }

    /// <summary>Whether a drag further out than a gesture would take the finger now.</summary>
    public bool HasDragBeyond(Gesture gesture) =>
        _members.FindLastIndex(static member => member is DragGesture { IsSettingOff: true })
        > _members.IndexOf(gesture);

    /// <summary>Takes out a gesture that has finished.</summary>
    public void Leave(Gesture gesture)
    {
        _members.Remove(gesture);
        gesture.Arena = null;
    }

    public void Cancel(Predicate<Gesture> which)
    {
        while (_members.Find(which) is { } gesture)
        {
            Drop(gesture);
        }
    }

    public void CancelOn(Predicate<Widget> which)
    {
        // From the start after each one, since its handler may have changed the list.
        for (var i = 0; i < _members.Count; i++)
        {
            var gesture = _members[i];
            if (which(gesture.Widget!))
            {
                Drop(gesture);
                i = -1;
            }
        }
    }

    public void Drop(Gesture gesture)
    {
        if (gesture.Arena == this)
        {
            Leave(gesture);
            Guard(gesture, static loser => loser.OnCancel());
        }
    }

    private bool BeginSecond(TouchContact contact, IReadOnlyList<Widget> path)
    {
        if (_members.Find(member => member is PinchGesture && path.Contains(member.Widget)) is not { } pinch)
        {
            return false;
        }

        _second = contact.Finger;
        SecondPosition = contact.Position;
        Guard(pinch, static gesture => ((PinchGesture)gesture).OnSecondDown());
        return true;
    }

    private void NotifyMembers(Action<Gesture> call)
    {
        _round.AddRange(_members);
        foreach (var gesture in _round)
        {
            if (gesture.Arena == this)
            {
                Guard(gesture, call);
            }
        }

        _round.Clear();
    }

    private void Guard(Gesture gesture, Action<Gesture> call)
    {
        var widget = gesture.Widget;
        try
        {
            using var scope = WorkGroup.Enter(widget?.Work);
            call(gesture);
        }
        catch (Exception error)
        {
            context.Errors.Report(error, widget);
        }
    }
}
