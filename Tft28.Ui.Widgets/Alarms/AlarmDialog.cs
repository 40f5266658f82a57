namespace Tft28.Ui.Widgets;

/// <summary>What the operator chose to do with an alarm.</summary>
internal enum AlarmAction
{
    None,
    Acknowledge,
    Shelve,
    Unshelve,
}

/// <summary>Shows an alarm that can be shelved, for which a <see cref="MessageDialog"/> has too few buttons.</summary>
internal sealed class AlarmDialog : Page<AlarmAction>
{
    public AlarmDialog(string title, string message, bool canAcknowledge)
    {
        Kind = PageKind.Sheet;
        Header = new TitleBar("Alarm");
        var texts = new Column
        {
            new Label(title) { Role = TextRole.Title },
            new Label(message),
        };
        texts.Margin = new(4, 0);
        texts.Verbatim();
        var shelve = new Button("Shelve", () => Close(AlarmAction.Shelve));
        var seen = new Button("Seen@@alarm", () => Close(AlarmAction.Acknowledge)) { Kind = ButtonKind.Primary };
        var buttons = canAcknowledge ? new DialogButtons(shelve, seen) : (Widget)shelve;
        Content = new Column
        {
            Gap = 12,
            Children =
            {
                new ScrollView { Content = texts, Grow = 1 },
                buttons,
            },
        };
    }
}
