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
        Header = new TitleBar("Filter") { Actions = { reset.Localize() } }.Localize();
        Content = _menu;

        AddRow<Severity?>(
            "Severity",
            [Severity.Warning, Severity.Critical],
            filter.MinSeverity == Severity.Info ? null : filter.MinSeverity,
            severity => Translate(severity == Severity.Warning ? "Warning or worse" : "Critical"),
            severity => Filter with { MinSeverity = severity }
        );
        AddRow(
            isOfAlarms ? "Alarm" : "Entry",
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
                change => Translate($"{change}"),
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

    private void AddRow<T>(
        string name,
        IEnumerable<T> values,
        T? chosen,
        Func<T, string> show,
        Func<T?, LogFilter> apply
    )
    {
        var options = values.Prepend(default).Append(chosen).Distinct().Select(value => new Option<T>(value));
        var dropdown = new Dropdown<Option<T>>
        {
            Name = $"{name} filter",
            Items = [.. options],
            Value = new Option<T>(chosen),
            Display = option => option.Value is { } value ? show(value) : Translate("All"),
            Width = 132,
        };
        dropdown.Localize(each => each.Title = Translate(name));
        dropdown.ValueChanged += (_, option) => Filter = apply(option.Value);
        _menu.Add(new SettingRow(name, dropdown).Localize());
    }

    /// <summary>A dropdown's item, whose value is null for "All".</summary>
    private sealed record Option<T>(T? Value);
}
