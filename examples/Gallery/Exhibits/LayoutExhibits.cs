namespace Gallery;

internal static class LayoutExhibits
{
    public static Exhibit[] All =>
        [
            new("Row and Column", RowAndColumn),
            new("Card", Card),
            new("Grid", Grid),
            new("Wrap", Wrap),
            new("Stack", Stack),
        ];

    private static Column RowAndColumn() =>
        new()
        {
            new Row
            {
                AlignsBaselines = true,
                Children =
                {
                    new Label("63.5") { Role = TextRole.Display },
                    new Label("°C") { Role = TextRole.Title },
                },
            },
            new Row
            {
                new Button("Stop") { Grow = 1 },
                new Button("Start") { Grow = 2, Kind = ButtonKind.Primary },
            },
        };

    private static Card Card() =>
        new()
        {
            new Label("Temperature") { Role = TextRole.Caption },
            new Label
            {
                Number = 63.5,
                Format = "0.0 °C",
                Role = TextRole.Value,
            },
        };

    private static Grid Grid()
    {
        var grid = new Grid { Columns = [Track.Auto, Track.Star()] };
        grid.Add(new Label("Motor") { Role = TextRole.Title }, new Cell(0, 0, ColumnSpan: 2));
        grid.Add(new Label("Speed"));
        grid.Add(new Slider { Value = 60 });
        grid.Add(new Label("Load"));
        grid.Add(new ProgressBar { Value = 35 });
        return grid;
    }

    private static Wrap Wrap() => new Wrap().BindChildren([1.8, 3.3, 5, 9, 12, 24], volts => new Button($"{volts} V"));

    private static Stack Stack() =>
        new()
        {
            HorizontalAlignment = Align.Start,
            Children =
            {
                new Icon(Icons.Alarm) { Size = 40 },
                new Badge("3") { Fill = Brush.Danger, Position = new(22, 0) },
            },
        };
}
