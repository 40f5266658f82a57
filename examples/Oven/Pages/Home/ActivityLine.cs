namespace Oven;

/// <summary>Says what the oven is doing, with a picture and a few words.</summary>
internal sealed class ActivityLine : Row
{
    /// <summary>Metal that is hotter than this can burn a hand.</summary>
    private const double TouchableCelsius = 50;

    private readonly Label _text = new()
    {
        Name = "Activity",
        MaxLines = 1,
        MinFontSize = 12,
        Grow = 1,
    };
    private readonly StatePicture<Activity> _picture = new()
    {
        [Activity.Ready] = Picture(Icons.Power, Brush.Muted),
        [Activity.Heating] = Picture(Icons.ArrowUp, Brush.Accent),
        [Activity.Holding] = Picture(Icons.Timer, Brush.Accent),
        [Activity.Cooling] = Picture(Icons.ArrowDown, Brush.Accent),
        [Activity.Waiting] = Picture(Icons.Pause, Brush.Muted),
        [Activity.Finished] = Picture(Icons.CheckCircle, Brush.Success),
        [Activity.Caution] = Picture(Icons.Warning, Brush.Warning),
        [Activity.Aborted] = Picture(Icons.Error, Brush.Danger),
        VerticalAlignment = Align.Center,
    };

    public ActivityLine()
    {
        Gap = 4;
        Add(_picture);
        Add(_text);
    }

    private enum Activity
    {
        Ready,
        Heating,
        Holding,
        Cooling,
        Waiting,
        Finished,
        Caution,
        Aborted,
    }

    public void Show(OvenStatus status)
    {
        var (activity, text) = status switch
        {
            { Phase: Phase.Aborted } => (Activity.Aborted, "Run aborted"),
            { Celsius: double.NaN } => (Activity.Aborted, "Heater off"),
            { IsDoorOpen: true } => (Activity.Caution, "Door open"),
            { Phase: Phase.Recovering } => (Activity.Waiting, "Checking clock"),
            { Phase: Phase.Interrupted } => (Activity.Waiting, "Power was cut"),
            { Phase: Phase.Waiting } => (Activity.Waiting, "Waiting for {0}"),
            { Leg.IsHold: true } => (Activity.Holding, "Holding {0}"),
            { Leg.DegreesPerSecond: > 0 } => (Activity.Heating, "Heating to {0}"),
            { Leg: not null } => (Activity.Cooling, "Cooling to {0}"),
            { Phase: Phase.Finished, WasDisturbed: true } => (Activity.Caution, "Check the load"),
            { Phase: Phase.Finished, Celsius: > TouchableCelsius } => (Activity.Finished, "Finished, still hot"),
            { Phase: Phase.Finished } => (Activity.Finished, "Finished"),
            { Celsius: > TouchableCelsius } => (Activity.Caution, "Off, still hot"),
            _ => (Activity.Ready, "Ready"),
        };
        var goal = status.Phase == Phase.Waiting ? status.TargetCelsius : status.Leg?.ToCelsius;
        _picture.Value = activity;
        _text.Text = Translate(text, this.DescribeCelsius(goal ?? 0));
    }

    private static Icon Picture(IconShape shape, Brush color) => new(shape) { Size = 18, Foreground = color };
}
