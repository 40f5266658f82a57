using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Brings keys and turns to the focused widget and its ancestors, and scans to the page.</summary>
internal sealed partial class KeyRouter
{
    /// <summary>How long a typed character or a scan can wait. After that, whoever gave it may have gone.</summary>
    public static readonly TimeSpan OldestText = TimeSpan.FromSeconds(30);

    /// <summary>With this much waiting, the UI thread is blocked, and further input is dropped.</summary>
    private const int MaxWaiting = 256;
    private const int MaxSteps = 1000;

    /// <summary>Stands in the queue where input was dropped, which may have included any key's release.</summary>
    private static readonly InputEvent Gap = new(InputKind.KeyCancel, Key.None, Steps: int.MinValue);

    /// <summary>Holding Enter this long is Back, since a knob has only the one button.</summary>
    private static readonly TimeSpan BackHoldTime = TimeSpan.FromMilliseconds(700);

    private readonly Screen _screen;
    private readonly ScanRouter _scans;
    private readonly Mailbox<Arrival> _arrivals;
    private readonly Action<Arrival> _route;

    /// <summary>Each widget that got a key's down, and is owed its up.</summary>
    private readonly List<(Key Key, string? Text, Widget Widget)> _held = [];
    private readonly Lock _receiving = new();
    private readonly Acceleration _acceleration = new();
    private readonly Deadline _backHold;
    private int _repeats;

    /// <summary>
    /// The first frame of the page that a character last opened. What is typed next is meant for that page, seen or
    /// not.
    /// </summary>
    private long? _openedByTyping;

    /// <summary>
    /// Whether a key that may have left the field came too late to act. What was typed after it has no known place.
    /// </summary>
    private bool _hasLostPlace;

    public KeyRouter(Screen screen, Action wake)
    {
        _screen = screen;
        _arrivals = new(wake);
        _backHold = new Deadline(GoBackForHold);
        _scans = new ScanRouter(screen);
        _route = Route;
    }

    public bool HasArrivals => _arrivals.Count > 0 || _scans.HasWork;

    public bool IsAnyHeld => _held.Count > 0;

    private Widget? Target => _screen.Focus ?? _screen.Navigator.Top?.Content;

    /// <summary>Called by an input source's step.</summary>
    public void Receive(InputEvent input) => Receive(input, _screen.Glass.Frame, isBlindToSecrets: false);

    public void Receive(InputEvent input, long frameSeen, bool isBlindToSecrets)
    {
        lock (_receiving)
        {
            if (_arrivals.Count is var waiting and <= MaxWaiting)
            {
                _arrivals.Add(new(waiting < MaxWaiting ? input : Gap, _screen.Clock.Now, frameSeen, isBlindToSecrets));
            }
        }
    }

    public void RouteArrivals()
    {
        _scans.DeliverWaiting();
        _arrivals.Drain(_route);
    }

    public void Cancel(Predicate<Widget> which)
    {
        _screen.FocusManager.DropIfUnreachable();
        End(held => which(held.Widget), isCancelled: true);
    }

    private static List<Widget> PathFrom(Widget? widget) =>
        widget is null ? []
        : widget is Scaffold ? PathFrom(widget.Owner)
        : [widget, .. PathFrom(widget.Owner)];

    [LoggerMessage(LogLevel.Warning, "Keys or scans were lost while the UI thread was blocked. Move slow work off it.")]
    private static partial void LogLoss(ILogger logger);

    /// <summary>The page's own keys, such as one for Stop, go on working while the focus is on a banner.</summary>
    private List<Widget> RouteOf(Widget? target)
    {
        var path = PathFrom(target);
        if (path is [.., Banner { Owner: OverlayLayer }])
        {
            path.AddRange(PathFrom(_screen.Navigator.Top?.Content));
        }

        return path;
    }

    private void Route(Arrival arrival)
    {
        // The stop can come between two keys of one batch.
        if (_screen.Shutdown.IsRequested)
        {
            return;
        }

        var input = arrival.Input;
        var frameSeen = arrival.IsBlindToSecrets && _screen.MayShowSecret() ? PresentedFrame.Dark : arrival.FrameSeen;
        _screen.Observation?.ReportInput(input, arrival.Time, frameSeen);
        var isAdmitted = _screen.Touches.DoubleTaps.Admit(input, arrival.Time, Target);
        if (!isAdmitted)
        {
            return;
        }

        // A person at the device may scan and type blind. A remote viewer who sees nothing can only wake the screen.
        var canOnlyWake = arrival.IsBlindToSecrets && frameSeen == PresentedFrame.Dark;
        if (input == Gap)
        {
            End(_ => true, isCancelled: true);
            ReportLoss();
        }
        else if (input.Kind is InputKind.KeyUp or InputKind.KeyCancel)
        {
            var isCancelled = input.Kind == InputKind.KeyCancel || frameSeen == PresentedFrame.Dark || IsLate(arrival);
            End(held => (held.Key, held.Text) == (input.Key, input.Text), isCancelled);
        }
        else if (canOnlyWake)
        {
            OnActivity(input);
        }
        else if (input.Kind == InputKind.Scan)
        {
            _screen.Errors.Guard(null, () => _scans.Route(input.Text ?? "", arrival.Time));
        }
        else
        {
            _screen.Errors.Guard(Target, () => RouteToFocus(arrival));
        }
    }

    private void RouteToFocus(Arrival arrival)
    {
        var input = arrival.Input;
        var hasWoken = OnActivity(input);
        var isLate = IsLate(arrival);
        var isTyping = TextEntries.IsTyping(input);
        _hasLostPlace = isLate && (_hasLostPlace || (!isTyping && input.Kind != InputKind.KeyRepeat));

        // People wake a screen with the space bar or Backspace, and do not mean to type that.
        if (hasWoken && (!isTyping || string.IsNullOrWhiteSpace(input.Text)))
        {
            return;
        }

        if (isTyping && (_hasLostPlace || _screen.Clock.Now - arrival.Time > OldestText))
        {
            ReportLoss();
            return;
        }

        if (isTyping)
        {
            FocusForTyping();
        }

        var top = _screen.Navigator.Top;
        if (!hasWoken && !isLate && Target is { } target && WasSeen(target, arrival))
        {
            Deliver(input, target, arrival.Time);
        }
        else if (isTyping)
        {
            TypeAhead(input);
        }

        if (input.Key == Key.Character && _screen.Navigator.Top != top)
        {
            _openedByTyping = Target?.FirstFrame;
        }
    }

    /// <returns>Whether the input has ended the saver or the sleep.</returns>
    private bool OnActivity(InputEvent input)
    {
        var isNew = input.Kind != InputKind.KeyRepeat;
        if (!isNew && _held.Count == 0)
        {
            return false;
        }

        return _screen.IdleManager.ReportInput(isNew);
    }

    private bool IsLate(Arrival arrival) => _screen.Clock.Now - arrival.Time > TouchRouter.OldestInput;

    private bool WasSeen(Widget target, Arrival arrival)
    {
        // The cancel that a darkened glass sends has overtaken this press, and would not end it.
        var hasDarkened = arrival.Input.Kind == InputKind.KeyDown && _screen.Glass.Frame == PresentedFrame.Dark;
        if (arrival.FrameSeen == PresentedFrame.Dark || hasDarkened)
        {
            return false;
        }

        var goesOnTyping = arrival.Input.Key == Key.Character && target.FirstFrame == _openedByTyping;
        return target.FirstFrame <= arrival.FrameSeen || goesOnTyping;
    }

    /// <summary>Any other key only brings the focus ring back. A character must also be typed.</summary>
    private void FocusForTyping()
    {
        if (_screen.Navigator.Visits?.Countdown is { } countdown && TextEntries.IsInterrupted(_screen))
        {
            countdown.Close();
        }

        if (TextEntries.StopToTypeAt(_screen) is { } stop && stop != _screen.Focus)
        {
            _screen.FocusManager.IsUsingKeys = true;
            _screen.FocusManager.Set(stop);
        }
    }

    /// <summary>Gives an unseen key to a field or a pad alone, since elsewhere it could be a command.</summary>
    private void TypeAhead(InputEvent input)
    {
        var entry = TextEntries.Around(Target) ?? TextEntries.Pad(_screen);
        if (entry is not null && !_held.Exists(held => (held.Key, held.Text) == (input.Key, input.Text)))
        {
            _screen.FocusManager.IsUsingKeys = true;
            Press(input.Key, input.Text, [entry]);
        }
    }

    private void ReportLoss()
    {
        LogLoss(_screen.Logger);
        ErrorNotice.ShowOn(_screen, "Some input was lost");
        _screen.GiveFeedback(Feedback.Refusal);
    }

    private void Deliver(InputEvent input, Widget target, TimeSpan time)
    {
        var holders = _held
            .Where(held => (held.Key, held.Text) == (input.Key, input.Text))
            .Select(held => held.Widget)
            .ToList();
        _screen.FocusManager.IsUsingKeys = true;
        switch (input.Kind)
        {
            case InputKind.Turn when Math.Clamp(input.Steps, -MaxSteps, MaxSteps) is var steps and not 0:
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
                var key = Press(input.Key, input.Text, RouteOf(target));
                if (key is { Key: Key.Character, Handled: false } && TextEntries.IsInterrupted(_screen))
                {
                    _screen.GiveFeedback(Feedback.Refusal);
                }

                if (key is { Key: Key.Enter, KeepsHold: false } && _held.Exists(held => held.Key == Key.Enter))
                {
                    _backHold.Start(_screen, _screen.Root, time + BackHoldTime);
                }

                break;
        }
    }

    private KeyEventArgs Press(Key pressed, string? text, List<Widget> path)
    {
        var key = new KeyEventArgs(pressed, text);
        _repeats = 0;
        Bubble(
            path,
            () => key.Handled,
            widget =>
            {
                _held.Add((pressed, text, widget));
                widget.RaiseKey(key, isDown: true);
            }
        );

        // A handler that changed the page has acted on the key, whether or not it says so.
        if (path[0].CanTakeInputOn(_screen))
        {
            ActOnUnhandled(key);
        }

        return key;
    }

    private void Turn(TurnEventArgs turn)
    {
        if (_screen.FocusManager.VisitBanner())
        {
            _screen.GiveFeedback(Feedback.Step);
            return;
        }

        var target = Target;
        Bubble(RouteOf(target), () => turn.Handled, widget => widget.RaiseTurned(turn));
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
        var focus = _screen.Focus;
        var gain = Acceleration.OfRepeats(_repeats);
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
            Press(Key.Back, null, PathFrom(target));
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
            _screen.Errors.Guard(widget, () =>
                widget.RaiseKey(new(key, text) { IsCancelled = isCancelled }, isDown: false)
            );
        }

        if (_backHold.IsRunning && !_held.Exists(static held => held.Key == Key.Enter))
        {
            _backHold.Stop();
        }
    }

    private readonly record struct Arrival(InputEvent Input, TimeSpan Time, long FrameSeen, bool IsBlindToSecrets);
}
