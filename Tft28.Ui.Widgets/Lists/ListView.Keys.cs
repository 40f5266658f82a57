namespace Tft28.Ui.Widgets;

// The knob and the keys go by items, since most of those have no row to move the focus to.
public sealed partial class ListView<T>
{
    private const int LastStop = int.MaxValue;

    /// <summary>Whether the focus has nowhere to go but the list's own rows.</summary>
    private bool IsAlone =>
        (Screen?.Shell?.FocusStops() is [_, ..] all ? all : (OwningPage ?? (Widget)this).FocusStops()).All(stop =>
            stop.IsWithin(this)
        )
        && (OwningPage is not null || Parent is null)
        && Screen!.Overlays.All(overlay => overlay.FocusStops().All(stop => stop.IsWithin(this)));

    private int StopWithin(ListRow<T> row) => row.FocusStops().TakeWhile(stop => stop != Screen?.Focus).Count();

    private void OnTurned(object? sender, TurnEventArgs turn)
    {
        if (_strip.FocusedRow() is not { } row)
        {
            return;
        }

        var stop = StopWithin(row) + turn.Steps;
        var isSpinning = turn.FastSteps != turn.Steps;
        var index = (int)Math.Clamp((long)row.Index + turn.FastSteps, 0, _count - 1);
        turn.Handled = true;
        if (!isSpinning && stop >= 0 && stop < row.FocusStops().Count)
        {
            FocusItem(row.Index, stop);
        }
        else if (index != row.Index)
        {
            FocusItem(index, turn.Steps > 0 ? 0 : LastStop);
        }
        else if (!isSpinning && IsAlone)
        {
            FocusItem(turn.Steps > 0 ? 0 : _count - 1, turn.Steps > 0 ? 0 : LastStop);
        }
        else
        {
            // A spin stops at the end, and a slow detent leads out.
            turn.Handled = isSpinning;
        }
    }

    private void OnKeyDown(object? sender, KeyEventArgs key)
    {
        if (
            key.Key is Key.Up or Key.Down
            && Screen?.Focus is { IsEditing: false }
            && _strip.FocusedRow() is { } row
            && row.Index + (key.Key == Key.Up ? -1 : 1) is var index
            && index >= 0
            && index < _count
        )
        {
            key.Handled = true;
            FocusItem(index, StopWithin(row));
        }
    }

    private void FocusItem(int index, int stop)
    {
        ShowStretch((long)index * ActualRowHeight, (index + 1L) * ActualRowHeight);
        if (_strip.RowOf(index)?.FocusStops() is [_, ..] stops)
        {
            Screen!.Focus = stops[Math.Min(stop, stops.Count - 1)];
        }
    }
}
