namespace Kiosk;

internal sealed class NamePage : Page
{
    public NamePage(Pickup pickup, Visit visit)
    {
        var keys = new Keyboard();
        var name = new TextField("Who is collecting?")
        {
            Keyboard = keys,
            CapitalizesWords = true,
            MaxLength = 30,
            Grow = 1,
        };
        name.Validate = text => text.Any(char.IsLetter) ? null : Translate("Please type your name");
        name.Submitted += (_, _) =>
        {
            pickup.Name = name.Value.Trim();
            Navigator.Push<OpenPage>();
        };

        var cancel = new Button("Cancel", visit.End)
        {
            Icon = Icons.Close,
            IsIconOnly = true,
            VerticalAlignment = Align.End,
        };

        var topRow = new Row
        {
            Height = 67,
            VerticalAlignment = Align.Center,
            Padding = new Insets(6, 1),
            Children = { name, cancel },
        };
        Header = Step.Name.Marks();
        Padding = 0;
        FirstFocus = name;

        // In landscape these shares are pixels, and just enough for each.
        Content = new Grid
        {
            Gap = 0,
            Rows = [Track.Star(67), Track.Star(160)],
            Children = { topRow, keys },
        };
    }
}
