namespace Tft28.Ui.Widgets;

/// <summary>
/// Moves the focus through a <see cref="ListView{T}"/> by knob and keys. It goes by items, since most of those have no
/// row to move the focus to. A stop is a widget in a row that can take the focus.
/// </summary>
internal sealed class ListKeyNavigator<T>(ListView<T> list, VirtualRows<T> rows)
{
    private const int LastStop = int.MaxValue;

    public int StopWithin(ListRow<T> row) => row.FocusStops().TakeWhile(stop => stop != list.Screen?.Focus).Count();

    public void OnTurned(object? sender, TurnEventArgs turn)
    {
        if (rows.FocusedRow() is not { } row)
        {
            return;
        }

        var stop = StopWithin(row) + turn.Steps;
        var isSpinning = turn.FastSteps != turn.Steps;
        var index = (int)Math.Clamp((long)row.Index + turn.FastSteps, 0, list.ShownCount - 1);
        turn.Handled = true;
        if (!isSpinning && stop >= 0 && stop < row.FocusStops().Count)
        {
            FocusItem(row.Index, stop);
        }
        else if (index != row.Index)
        {
            FocusItem(index, turn.Steps > 0 ? 0 : LastStop);
        }
        else if (!isSpinning && IsAlone())
        {
            FocusItem(turn.Steps > 0 ? 0 : list.ShownCount - 1, turn.Steps > 0 ? 0 : LastStop);
        }
        else
        {
            // A spin stops at the end, and a slow detent leads out.
            turn.Handled = isSpinning;
        }
    }

    public void OnKeyDown(object? sender, KeyEventArgs key)
    {
        if (
            key.Key is not (Key.Up or Key.Down)
            || list.Screen?.Focus is not { IsEditing: false }
            || rows.FocusedRow() is not { } row
        )
        {
            return;
        }

        var index = row.Index + (key.Key == Key.Up ? -1 : 1);
        if (index >= 0 && index < list.ShownCount)
        {
            key.Handled = true;
            FocusItem(index, StopWithin(row));
        }
    }

    public void FocusItem(int index, int stop)
    {
        list.RevealItem(index);
        if (rows.RowOf(index)?.FocusStops() is [_, ..] stops)
        {
            list.Screen!.Focus = stops[Math.Min(stop, stops.Count - 1)];
        }
    }

    /// <summary>Whether the focus has nowhere to go but the list's own rows.</summary>
    private bool IsAlone()
    {
        if (list.OwningPage is null && list.Parent is not null)
        {
            return false;
        }

        var screen = list.Screen!;
        var stops = screen.Shell?.FocusStops();
        if (stops is null or [])
        {
            stops = (list.OwningPage ?? (Widget)list).FocusStops();
        }

        return AreAllInList(stops) && screen.Overlays.All(overlay => AreAllInList(overlay.FocusStops()));
    }

    private bool AreAllInList(IReadOnlyList<Widget> stops) => stops.All(stop => stop.IsWithin(list));
}
