using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Bubbles the keys and turns that <see cref="KeyRouter"/> admits from the focused widget to its ancestors, and acts on
/// those that nobody handles. Each widget that gets a key's down gets exactly one up.
/// </summary>
internal sealed class KeyDelivery
{
    private const int MaxSteps = 1000;

    /// <summary>Holding Enter this long is Back, since a knob has only the one button.</summary>
    private static readonly TimeSpan BackHoldTime = TimeSpan.FromMilliseconds(700);

    private readonly UiContext _context;
    private readonly RootWidget _root;
    private readonly IKeyScope _pages;
    private readonly FocusManager _focus;
    private readonly InputFeedback _feedback;
    private readonly FocusMoves _moves;
    private readonly TextEntries _entries;
    private readonly Acceleration _acceleration = new();
    private readonly Deadline _backHold;
    private readonly List<HeldKey> _held = [];
    private int _repeats;

    public KeyDelivery(UiContext context, RootWidget root, IKeyScope pages, FocusManager focus, InputFeedback feedback)
    {
        _context = context;
        _root = root;
        _pages = pages;
        _focus = focus;
        _feedback = feedback;
        _moves = new FocusMoves(root, focus);
        _entries = new TextEntries(context, pages, focus);
        _backHold = new Deadline(GoBackForHold);
    }

    public event Action? BackRequested;

    public bool IsAnyHeld => _held.Count > 0;

    /// <summary>Delivers a key's down or repeat, or a turn, that was aimed at a widget.</summary>
    public void Deliver(InputEvent input, Widget target, TimeSpan time)
    {
        var holders = _held.Where(held => held.Matches(input)).Select(held => held.Widget).ToList();
        _focus.IsUsingKeys = true;
        _context.Access.OnOperated(target, isHeld: input.Kind != InputKind.Turn);
        switch (input.Kind)
        {
            case InputKind.Turn when input.Steps != 0:
                var steps = Math.Clamp(input.Steps, -MaxSteps, MaxSteps);
                _backHold.Stop();
                Turn(new(steps, _acceleration.OfTurn(steps, time)));
                break;
            case InputKind.KeyRepeat when holders.Count > 0:
                Repeat(input, holders);
                break;
            case InputKind.KeyDown when holders.Count == 0:
                PressAt(target, input, time);
                break;
        }
    }

    /// <summary>Gives a key that was typed blind to a field or a pad alone: elsewhere it could be a command.</summary>
    public void TypeAhead(InputEvent input)
    {
        var entry = TextEntries.Around(_focus.KeyTarget) ?? _entries.Pad();
        if (entry is not null && !_held.Exists(held => held.Matches(input)))
        {
            _focus.IsUsingKeys = true;
            _context.Access.OnOperated(entry, isHeld: false);
            Press(input.Key, input.Text, [entry]);
        }
    }

    public void Release(InputEvent input, bool isCancelled)
    {
        _context.Access.OnReleased();
        End(held => held.Matches(input), isCancelled);
    }

    public void Cancel(Predicate<Widget> which) => End(held => which(held.Widget), isCancelled: true);

    private static List<Widget> PathFrom(Widget? widget)
    {
        List<Widget> path = [];
        for (var at = widget; at is not null; at = at.Owner)
        {
            if (at is not Scaffold)
            {
                path.Add(at);
            }
        }

        return path;
    }

    /// <summary>The page's own keys, such as one for Stop, go on working while the focus is on a banner.</summary>
    private List<Widget> RouteOf(Widget? target)
    {
        var path = PathFrom(target);
        if (path is [.., Banner { Owner: OverlayLayer }])
        {
            path.AddRange(PathFrom(_pages.TopContent));
        }

        return path;
    }

    private void PressAt(Widget target, InputEvent input, TimeSpan time)
    {
        var key = Press(input.Key, input.Text, RouteOf(target));
        if (key is { Key: Key.Character, Handled: false } && _entries.IsInterrupted())
        {
            _feedback.Give(Feedback.Refusal);
        }

        if (key is { Key: Key.Enter, KeepsHold: false } && IsEnterHeld())
        {
            _backHold.Start(_context.Deadlines, _root, time + BackHoldTime);
        }
    }

    private KeyEventArgs Press(Key pressed, string? text, List<Widget> path)
    {
        var key = new KeyEventArgs(pressed, text);
        _repeats = 0;
        if (path[0].NeedsLogIn && InputLocks.IsAimedAt(path[0], pressed))
        {
            // It asks as it comes up, so that holding Enter still goes back.
            _held.Add(new(pressed, text, path[0], IsAttempt: true));
            key.Handled = true;
            return key;
        }

        Bubble(
            path.FindAll(widget => InputLocks.AdmitsKey(widget, pressed)),
            () => key.Handled,
            widget =>
            {
                _held.Add(new(pressed, text, widget));
                widget.RaiseKey(key, isDown: true);
            }
        );

        // A handler that changed the page has acted on the key, whether or not it says so.
        if (path[0].CanTakeInputOn(_context))
        {
            ActOnUnhandled(key);
        }

        return key;
    }

    private void Repeat(InputEvent input, List<Widget> holders)
    {
        var repeat = new KeyEventArgs(input.Key, input.Text) { IsRepeat = true };
        _repeats++;
        holders.RemoveAll(widget => !InputLocks.AdmitsKey(widget, input.Key));
        Bubble(holders, () => repeat.Handled, widget => widget.RaiseKey(repeat, isDown: true));
        ActOnUnhandled(repeat);
    }

    private void Turn(TurnEventArgs turn)
    {
        var wentToBanner = _focus.TryFocusBanner();
        if (wentToBanner)
        {
            _feedback.Give(Feedback.Step);
            return;
        }

        var target = _focus.KeyTarget;
        Bubble(RouteOf(target).FindAll(InputLocks.AdmitsTurn), () => turn.Handled, widget => widget.RaiseTurned(turn));
        if (!turn.Handled && target == _focus.KeyTarget)
        {
            _moves.Step(turn.Steps);
        }

        if (turn.Handled || target != _focus.KeyTarget)
        {
            _feedback.Give(Feedback.Step);
        }
    }

    /// <summary>Left and right are the knob, so three buttons are enough to work any screen.</summary>
    private void ActOnUnhandled(KeyEventArgs key)
    {
        if (key.Handled)
        {
            return;
        }

        var focus = _focus.Current;
        var gain = Acceleration.OfRepeats(_repeats);
        var isEditing = focus is { IsEditing: true };
        switch (key.Key)
        {
            case Key.Left or Key.Right:
                var isMirrored = !isEditing && _focus.KeyTarget is { IsRightToLeft: true };
                var forward = isMirrored ? Key.Left : Key.Right;
                Turn(new(key.Key == forward ? 1 : -1, gain));
                break;
            case Key.Up or Key.Down when isEditing:
                Turn(new(key.Key == Key.Up ? 1 : -1, gain));
                break;
            case Key.Up or Key.Down:
                _moves.Vertically(key.Key == Key.Down ? 1 : -1);
                break;
            case Key.Tab:
                _moves.Step(1);
                break;
            case Key.Enter when focus is null && !key.IsRepeat:
                _moves.Step(0);
                break;
            case Key.Back when !key.IsRepeat && isEditing:
                focus!.IsEditing = false;
                break;
            case Key.Back when !key.IsRepeat:
                BackRequested?.Invoke();
                break;
        }
    }

    private void GoBackForHold()
    {
        End(held => held.Key is Key.Enter or Key.Back, isCancelled: true);
        if (_focus.KeyTarget is { } target)
        {
            Press(Key.Back, null, PathFrom(target));
            End(held => held.Key == Key.Back, isCancelled: false);
        }
    }

    private void Bubble(List<Widget> path, Func<bool> isHandled, Action<Widget> raise)
    {
        foreach (var widget in path)
        {
            if (!isHandled() && widget.CanTakeInputOn(_context))
            {
                _context.Errors.Guard(widget, () => raise(widget));
            }
        }
    }

    private void End(Predicate<HeldKey> which, bool isCancelled)
    {
        // Searched anew each time, since a handler may end other keys.
        while (_held.Find(which) is { } held)
        {
            _held.Remove(held);
            var key = new KeyEventArgs(held.Key, held.Text) { IsCancelled = isCancelled };
            if (!held.IsAttempt)
            {
                _context.Errors.Guard(held.Widget, () => held.Widget.RaiseKey(key, isDown: false));
            }
            else if (!isCancelled && held.Widget.NeedsLogIn)
            {
                _context.Access.RaiseAttempted(held.Widget);
            }
        }

        if (_backHold.IsRunning && !IsEnterHeld())
        {
            _backHold.Stop();
        }
    }

    private bool IsEnterHeld() => _held.Exists(static held => held.Key == Key.Enter);

    /// <summary>A widget that got a key's down, and is owed its up; or a locked one that it was meant for.</summary>
    private sealed record HeldKey(Key Key, string? Text, Widget Widget, bool IsAttempt = false)
    {
        public bool Matches(InputEvent input) => Key == input.Key && Text == input.Text;
    }
}
