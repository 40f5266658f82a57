namespace Gallery;

/// <summary>The parts of a machine's home page.</summary>
internal static class ProcessExhibits
{
    private enum Door
    {
        Locked,
        Open,
        Jammed,
    }

    public static Exhibit[] All =>
        [
            new("Tile", Tiles),
            new("StepMarks", Steps),
            new("StatePicture", Doors),
            new("FlowLine", Pipes),
            new("Marquee", LongName),
        ];

    private static Grid Tiles()
    {
        var light = new Tile("Light", Icons.Light) { IsOn = true };
        light.Clicked += (_, _) => light.IsOn = !light.IsOn;
        return new Grid
        {
            Columns = [Track.Star(), Track.Star()],
            Children =
            {
                new Tile("Chamber", Icons.Thermometer) { Detail = "180 °C" },
                new Tile("Water", Icons.Drop) { Detail = "8 %", Alert = Severity.Warning },
                light,
                new Tile("Fan", Icons.Fan) { IsOn = false },
                new Tile("Messages", Icons.Mail) { Badge = "3" },
                new Tile("Export", Icons.Usb),
            },
        };
    }

    private static Column Steps() =>
        new()
        {
            new StepMarks
            {
                Count = 5,
                Current = 2,
                Progress = 0.4,
            },
            new StepMarks
            {
                Count = 5,
                Current = 2,
                Progress = 0.4,
                ShowsNumbers = false,
            },
            new StepMarks
            {
                Count = 30,
                Current = 11,
                Progress = 0.7,
            },
        };

    private static Row Doors()
    {
        var row = new Row();
        foreach (var state in new Door?[] { Door.Locked, Door.Open, Door.Jammed, null })
        {
            row.Add(DoorPicture(state));
        }

        return row;
    }

    private static StatePicture<Door> DoorPicture(Door? state) =>
        new()
        {
            [Door.Locked] = new Icon(Icons.Lock) { Size = 40 },
            [Door.Open] = new Icon(Icons.Unlock) { Size = 40, Foreground = Brush.Accent },
            [Door.Jammed] = new Icon(Icons.Error) { Size = 40, Foreground = Brush.Danger },
            Value = state,
        };

    private static Column Pipes() =>
        new()
        {
            new Row
            {
                new Icon(Icons.Bolt),
                new FlowLine { Flow = 1, Grow = 1 },
                new Icon(Icons.Battery),
                new FlowLine { Flow = 0, Grow = 1 },
                new Icon(Icons.Home),
            },
            new FlowLine(new(0, 0), new(0.5f, 0), new(0.5f, 1), new(1, 1)) { Flow = -0.3, Height = 48 },
        };

    private static Marquee LongName() => new("Annealing of borosilicate glass, 12 mm, slow cooling");
}
