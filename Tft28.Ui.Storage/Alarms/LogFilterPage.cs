using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>Lets the user narrow a stored log. What is chosen applies when the page closes.</summary>
internal sealed class LogFilterPage : Page
{
    private readonly Menu _menu = [];

    public LogFilterPage(LogFilter filter, LogChoices choices, bool isOfAlarms, bool translatesTexts)
    {
        Filter = filter;
        var reset = new Button("Show all", ShowAll) { Kind = ButtonKind.Plain };
        Header = new TitleBar("Filter") { Actions = { reset } };
        Content = _menu;

        AddRow<Severity?>(
            "Severity",
            [Severity.Warning, Severity.Critical],
            filter.MinSeverity == Severity.Info ? null : filter.MinSeverity,
            severity => Translate(severity == Severity.Warning ? "Warning or worse" : "Critical"),
            severity => Filter with { MinSeverity = severity }
        );
        AddRow(
            isOfAlarms ? "Alarm" : "Entry@@log",
            choices.Texts.Order(),
            filter.Text,
            text => isOfAlarms || translatesTexts ? Translate(text) : text,
            text => Filter with { Text = text }
        );
        if (isOfAlarms)
        {
            AddRow(
                "Event",
                Enum.GetValues<AlarmChange>().Select(change => (AlarmChange?)change),
                filter.Change,
                change => Translate($"{change}@@alarm"),
                change => Filter with { Change = change }
            );
        }

        if (choices.Users.Count > 0 || filter.User is not null)
        {
            AddRow("User", choices.Users.Order(), filter.User, user => user, user => Filter with { User = user });
        }
    }

    public LogFilter Filter { get; private set; }

    private void ShowAll()
    {
        Filter = new LogFilter { From = Filter.From, To = Filter.To };
        Close();
    }

    /// <summary>Adds a row that opens a list of the values. The default value stands for all of them.</summary>
    private void AddRow<T>(
        string name,
        IEnumerable<T> values,
        T? chosen,
        Func<T, string> show,
        Func<T?, LogFilter> apply
    )
    {
        var row = new MenuItem(name);
        row.Localize(item => item.Hint = TextOf(chosen));
        row.Clicked += (_, _) => RunAndReport(ChooseAsync);
        _menu.Add(row);

        string TextOf(T? value) => value is null ? Translate("All") : show(value);

        async Task ChooseAsync()
        {
            List<T?> options = [default, .. values];
            var sheet = new ChoiceSheet(name, [.. options.Select(TextOf)]);
            var index = await Navigator.Push(sheet).ResultAsync();
            if (index is not null)
            {
                chosen = options[index.Value];
                row.Hint = TextOf(chosen);
                Filter = apply(chosen);
            }
        }
    }

    private sealed class ChoiceSheet : Page<int?>
    {
        public ChoiceSheet(string title, string[] texts)
        {
            var list = new ListView<string> { Items = texts };
            list.ItemClicked += (_, e) => Close(e.Index);
            Kind = PageKind.Sheet;
            Header = new TitleBar(title);
            Padding = 0;
            Content = list;
        }
    }
}
