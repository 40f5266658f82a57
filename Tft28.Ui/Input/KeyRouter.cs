using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Brings keys and turns to the focused widget and its ancestors, and scans to the page.</summary>
internal sealed class KeyRouter
{
    /// <summary>With this much waiting, the UI thread is blocked, and further input is dropped.</summary>
    private const int MostWaiting = 256;

    /// <summary>Stands in the queue where input was dropped, which may have included any key's release.</summary>
    private static readonly InputEvent Gap = new(InputKind.KeyCancel, Key.None, Steps: int.MinValue);

    private readonly Screen _screen;
    private readonly Mailbox<(InputEvent Input, TimeSpan Time, long FrameSeen)> _arrivals;
    private readonly Action<(InputEvent Input, TimeSpan Time, long FrameSeen)> _route;

    /// <summary>Each widget that got a key's down, and is owed its up.</summary>
    private readonly List<(Key Key, string? Text, Widget Widget)> _held = [];
    private readonly Lock _receiving = new();

    public KeyRouter(Screen screen, Action wake)
    {
        (_screen, _arrivals) = (screen, new(wake));
        _route = arrival => Route(arrival.Input, arrival.Time, arrival.FrameSeen);
    }

    public bool HasArrivals => _arrivals.Count > 0;

    public Widget? Focus { get; set; }

    /// <summary>Called by an input source's step.</summary>
    public void Receive(InputEvent input)
    {
        lock (_receiving)
        {
            if (_arrivals.Count is var waiting and <= MostWaiting)
            {
                _arrivals.Add((waiting < MostWaiting ? input : Gap, _screen.Clock.Now, _screen.Glass.Frame));
            }
        }
    }

    public void RouteArrivals() => _arrivals.Drain(_route);

    public void Cancel(Predicate<Widget> which)
    {
        Focus = Focus is not null && !Focus.CanTakeInputOn(_screen) ? null : Focus;
        End(held => which(held.Widget), isCancelled: true);
    }

    private void Route(InputEvent input, TimeSpan time, long frameSeen)
    {
        var isStale = frameSeen == GlassState.Dark || _screen.Clock.Now - time > TouchRouter.OldestInput;
        var target = input.Kind == InputKind.Scan ? _screen.Content : Focus ?? _screen.Content;
        if (input == Gap)
        {
            End(_ => true, isCancelled: true);
        }
        else if (input.Kind is InputKind.KeyUp or InputKind.KeyCancel)
        {
            End(held => (held.Key, held.Text) == (input.Key, input.Text), isStale || input.Kind == InputKind.KeyCancel);
        }
        else if (!isStale && target is not null && target.FirstFrame <= frameSeen)
        {
            Deliver(input, target);
        }
    }

    private void Deliver(InputEvent input, Widget target)
    {
        var key = new KeyEventArgs(input.Key, input.Text) { IsRepeat = input.Kind == InputKind.KeyRepeat };
        var turn = new TurnEventArgs(input.Steps);
        var holders = _held.Where(held => (held.Key, held.Text) == (input.Key, input.Text)).Select(held => held.Widget).ToList();
        switch (input.Kind)
        {
            case InputKind.Scan when target is Page page:
                Bubble([page], () => false, _ => page.RaiseScanned(input.Text ?? ""));
                break;
            case InputKind.Turn:
                Bubble(PathFrom(target), () => turn.Handled, widget => widget.RaiseTurned(turn));
                break;
            case InputKind.KeyRepeat:
                Bubble(holders, () => key.Handled, widget => widget.RaiseKey(key, isDown: true));
                break;
            case InputKind.KeyDown when holders.Count == 0:
                Bubble(PathFrom(target), () => key.Handled, widget =>
                {
                    _held.Add((input.Key, input.Text, widget));
                    widget.RaiseKey(key, isDown: true);
                });
                break;
        }

        static List<Widget> PathFrom(Widget? widget) => widget is null ? [] : [widget, .. PathFrom(widget.Parent)];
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
    }
}
