namespace Tft28.Ui.Widgets;

/// <summary>
/// One thin line that names the worst of the alarms that are acknowledged but still stand. It is only tinted, so that a
/// solid colour always means an alarm that nobody has seen.
/// </summary>
internal sealed class AlarmStrip : Row
{
    private readonly Icon _icon = new() { Size = 14 };
    private readonly Label _name = new Label
    {
        Role = TextRole.Caption,
        Foreground = Brush.Text,
        MaxLines = 1,
        Grow = 1,
    }.Verbatim();
    private readonly Label _others = new() { Role = TextRole.Caption, Foreground = Brush.Text };

    public AlarmStrip()
    {
        Gap = 4;
        Padding = new Insets(8, 0);
        VerticalAlignment = Align.Start;
        Add(_icon);
        Add(_name);
        Add(_others);
    }

    public override WidgetDescription Describe() => new(WidgetRole.Indicator, Translate("Alarm standing"));

    public void Show(IReadOnlyList<ListedAlarm> alarms, Func<Alarm, string> titleOf)
    {
        IsVisible = alarms.Count > 0;
        if (IsVisible)
        {
            var worst = alarms[0].Alarm;
            Background = worst.Severity.Brush().Tint();
            _icon.Foreground = worst.Severity.Brush();
            _icon.Shape = worst.Severity.Icon();
            _name.Text = titleOf(worst);
            _others.Text = alarms.Count > 1 ? Translate("1 of {0}", alarms.Count) : "";
        }
    }
}
