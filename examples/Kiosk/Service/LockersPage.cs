namespace Kiosk;

internal sealed class LockersPage : Page
{
    public LockersPage(Lockers lockers)
    {
        var grid = new Grid
        {
            Columns = [.. Enumerable.Repeat(Track.Star(), CabinetPlan.Columns)],
            Rows = [.. Enumerable.Repeat(Track.Star(), CabinetPlan.Rows)],
            Gap = 4,
        };
        foreach (var locker in Enumerable.Range(1, CabinetPlan.LockerCount))
        {
            var door = new Button($"{locker}", () => EmptyAsync(locker));
            door.Bind(lockers, (_, _) =>
            {
                var isFull = lockers.IsFull(locker);
                door.IsEnabled = isFull;
                door.Icon = isFull ? Brand.Logo : null;
            });
            grid.Add(door, CabinetPlan.DoorOf(locker));
        }

        grid.Add(new Icon(Icons.Person), CabinetPlan.Screen);
        Header = new TitleBar("Lockers");
        Content = grid;

        async Task EmptyAsync(int locker)
        {
            var question = new MessageDialog(
                Translate("Empty locker {0}?", locker),
                "The door opens, and the code stops working.",
                confirm: "Open"
            );
            var isConfirmed = await Navigator.Push(question).ResultAsync();
            if (!isConfirmed)
            {
                return;
            }

            try
            {
                await lockers.ReleaseAsync(locker, Closing);
            }
            catch (OutOfOrderException error)
            {
                Navigator.Push(new MessageDialog(Translate("Out of order"), error.Message).Verbatim());
            }
        }
    }
}
