namespace Kiosk;

internal sealed class LockersPage : Page
{
    public LockersPage(Lockers lockers)
    {
        var grid = new Grid
        {
            Columns = [.. Enumerable.Repeat(Track.Star(), 4)],
            Rows = [.. Enumerable.Repeat(Track.Star(), 3)],
        };
        foreach (var locker in Enumerable.Range(1, Lockers.Count))
        {
            var door = new Button($"{locker}", () => EmptyAsync(locker));
            door.Bind(lockers, (_, _) =>
            {
                var isFull = lockers.IsFull(locker);
                door.IsEnabled = isFull;
                door.Icon = isFull ? Icons.Parcel : null;
            });
            grid.Add(door);
        }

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
