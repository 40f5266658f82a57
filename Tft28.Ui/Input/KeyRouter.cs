using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Brings keys and turns to the focused widget and its ancestors, and scans to the page.</summary>
internal sealed class KeyRouter
{
    /// <summary>With this much waiting, the UI thread is blocked, and further input is dropped.</summary>
    private const int MostWaiting = 256;
    private const int MostSteps = 1000;

    /// <summary>Stands in the queue where input was dropped, which may have included any key's release.</summary>
    private static readonly InputEvent Gap = new(InputKind.KeyCancel, Key.None, Steps: int.MinValue);

    /// <summary>Holding Enter this long is Back, since a knob has only the one button.</summary>
    private static readonly TimeSpan BackHoldTime = TimeSpan.FromMilliseconds(700);

    private readonly Screen _screen;
    private readonly Mailbox<(InputEvent Input, TimeSpan Time, long FrameSeen, bool IsBlind)> _arrivals;
    private readonly Action<(InputEvent Input, TimeSpan Time, long FrameSeen, bool IsBlind)> _route;

    /// <summary>Each widget that got a key's down, and is owed its up.</summary>
    private readonly List<(Key Key, string? Text, Widget Widget)> _held = [];
    private readonly Lock _receiving = new();
    private readonly Acceleration _acceleration = new();
    private readonly Deadline _backHold;
    private int _repeats;

    /// <summary>The first frame of the page that a character last opened. What is typed next is meant for that page, seen or not.</summary>
    private long? _openedByTyping;

    public KeyRouter(Screen screen, Action wake)
    {
        (_screen, _arrivals) = (screen, new(wake));
        _backHold = new Deadline(GoBackForHold);
        _route = arrival => Route(arrival.Input, arrival.Time, arrival.IsBlind && screen.MayShowSecret() ? GlassState.Dark : arrival.FrameSeen);
    }

    public bool HasArrivals => _arrivals.Count > 0;

    public bool IsAnyHeld => _held.Count > 0;

    private Widget? Target => _screen.Focus ?? _screen.Navigator.Top?.Content;

    /// <summary>Called by an input source's step.</summary>
    public void Receive(InputEvent input) => Receive(input, _screen.Glass.Frame, isBlindToSecrets: false);

    public void Receive(InputEvent input, long frameSeen, bool isBlindToSecrets)
    {
        lock (_receiving)
        {
            if (_arrivals.Count is var waiting and <= MostWaiting)
            {
                _arrivals.Add((waiting < MostWaiting ? input : Gap, _screen.Clock.Now, frameSeen, isBlindToSecrets));
            }
        }
    }

    public void RouteArrivals() => _arrivals.Drain(_route);

    public void Cancel(Predicate<Widget> which)
    {
        _screen.Focuser.DropIfUnreachable();
        End(held => which(held.Widget), isCancelled: true);
    }

    private static List<Widget> PathFrom(Widget? widget) => widget is null ? [] : widget is Scaffold ? PathFrom(widget.Owner) : [widget, .. PathFrom(widget.Owner)];

    private void Route(InputEvent input, TimeSpan time, long frameSeen)
    {
        _screen.Observation?.NoteInput(input, time, frameSeen);
        var isStale = frameSeen == GlassState.Dark || _screen.Clock.Now - time > TouchRouter.OldestInput;

        // The cancel that a darkened glass sends has overtaken this press, and would not end it.
        isStale |= input.Kind == InputKind.KeyDown && _screen.Glass.Frame == GlassState.Dark;
        isStale |= (input.Kind is InputKind.KeyDown or InputKind.Turn or InputKind.Scan || (input.Kind == InputKind.KeyRepeat && _held.Count > 0))
            && _screen.Caretaker.NoteInput(isNew: input.Kind != InputKind.KeyRepeat);
        var target = input.Kind == InputKind.Scan ? _screen.Navigator.Top?.Content : Target;
        if (input == Gap)
        {
            End(_ => true, isCancelled: true);
        }
        else if (input.Kind is InputKind.KeyUp or InputKind.KeyCancel)
        {
            End(held => (held.Key, held.Text) == (input.Key, input.Text), isStale || input.Kind == InputKind.KeyCancel);
        }
        else if (!isStale && target is not null && (target.FirstFrame <= frameSeen || (input.Key == Key.Character && target.FirstFrame == _openedByTyping)))
        {
            var top = _screen.Navigator.Top;
            _screen.Errors.Guard(target, () => Deliver(input, target, time));
            if (input.Key == Key.Character && _screen.Navigator.Top != top)
            {
                _openedByTyping = Target?.FirstFrame;
            }
        }
    }

    private void Deliver(InputEvent input, Widget target, TimeSpan time)
    {
        var holders = _held.Where(held => (held.Key, held.Text) == (input.Key, input.Text)).Select(held => held.Widget).ToList();
        _screen.Focuser.IsUsingKeys |= input.Kind != InputKind.Scan;
        switch (input.Kind)
        {
            case InputKind.Scan when target is Page page:
                Bubble([page], () => false, _ => page.RaiseScanned(input.Text ?? ""));
                break;
            case InputKind.Turn when Math.Clamp(input.Steps, -MostSteps, MostSteps) is var steps and not 0:
                _backHold.Stop();
                Turn(new(steps, _acceleration.OfTurn(steps, time)));
                break;
            case InputKind.KeyRepeat when holders.Count > 0:
                var repeat = new KeyEventArgs(input.Key, input.Text) { IsRepeat = true };
                _repeats++;
                Bubble(holders, () => repeat.Handled, widget => widget.RaiseKey(repeat, isDown: true));
                ActOnUnhandled(repeat);
                break;
            case InputKind.KeyDown when holders.Count == 0:
                var key = Press(input.Key, input.Text, target);
                if (key is { Key: Key.Enter, KeepsHold: false } && _held.Exists(held => held.Key == Key.Enter))
                {
                    _backHold.Start(_screen, _screen.Root, time + BackHoldTime);
                }

                break;
        }
    }

    private KeyEventArgs Press(Key pressed, string? text, Widget target)
    {
        var key = new KeyEventArgs(pressed, text);
        _repeats = 0;
        Bubble(PathFrom(target), () => key.Handled, widget =>
        {
            _held.Add((pressed, text, widget));
            widget.RaiseKey(key, isDown: true);
        });

        // A handler that changed the page has acted on the key, whether or not it says so.
        if (target.CanTakeInputOn(_screen))
        {
            ActOnUnhandled(key);
        }

        return key;
    }

    private void Turn(TurnEventArgs turn)
    {
        var target = Target;
        Bubble(PathFrom(target), () => turn.Handled, widget => widget.RaiseTurned(turn));
        if (!turn.Handled && target == Target)
        {
            FocusMoves.Step(_screen, turn.Steps);
        }

        if (turn.Handled || target != Target)
        {
            _screen.GiveFeedback(Feedback.Step);
        }
    }

    /// <summary>Left and right are the knob, so three buttons are enough to work any screen.</summary>
    private void ActOnUnhandled(KeyEventArgs key)
    {
        var (focus, gain) = (_screen.Focus, Acceleration.OfRepeats(_repeats));
        var isEditing = focus is { IsEditing: true };
        switch (key.Handled ? Key.None : key.Key)
        {
            case Key.Left or Key.Right:
                Turn(new((key.Key == Key.Right) != (!isEditing && Target is { IsRightToLeft: true }) ? 1 : -1, gain));
                break;
            case Key.Up or Key.Down when isEditing:
                Turn(new(key.Key == Key.Up ? 1 : -1, gain));
                break;
            case Key.Up or Key.Down:
                FocusMoves.Vertically(_screen, key.Key == Key.Down ? 1 : -1);
                break;
            case Key.Tab:
                FocusMoves.Step(_screen, 1);
                break;
            case Key.Enter when focus is null && !key.IsRepeat:
                FocusMoves.Step(_screen, 0);
                break;
            case Key.Back when !key.IsRepeat && isEditing:
                focus!.IsEditing = false;
                break;
            case Key.Back when !key.IsRepeat:
                _screen.Navigator.Back();
                break;
        }
    }

    private void GoBackForHold()
    {
        End(held => held.Key is Key.Enter or Key.Back, isCancelled: true);
        if (Target is { } target)
        {
            Press(Key.Back, null, target);
            End(held => held.Key == Key.Back, isCancelled: false);
        }
    }

    private void Bubble(List<Widget> path, Func<bool> isHandled, Action<Widget> raise)
    {
        foreach (var widget in path.Where(widget => !isHandled() && widget.CanTakeInputOn(_screen)))
        {
            _screen.Errors.Guard(widget, () => raise(widget));
        }
    }

    private void End(Predicate<(Key Key, string? Text, Widget Widget)> which, bool isCancelled)
    {
        while (_held.FindIndex(which) is var index and >= 0)
        {
            var (key, text, widget) = _held[index];
            _held.RemoveAt(index);
            _screen.Errors.Guard(widget, () => widget.RaiseKey(new(key, text) { IsCancelled = isCancelled }, isDown: false));
        }

        if (_backHold.IsRunning && !_held.Exists(static held => held.Key == Key.Enter))
        {
            _backHold.Stop();
        }
    }
}
