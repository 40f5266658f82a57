namespace BenchSupply;

/// <summary>A row recalls its preset, and the button beside it stores the present setup there.</summary>
internal sealed class PresetsPage : Page
{
    private readonly Supply _supply;
    private readonly SettingsStore _store;

    public PresetsPage(Supply supply, SettingsStore store)
    {
        _supply = supply;
        _store = store;
        var menu = new Menu();
        foreach (var slot in Enumerable.Range(0, store.Current.Presets.Length))
        {
            var recall = new MenuItem("", () => RecallAsync(slot))
            {
                Name = $"Recall {slot + 1}",
                ShowsChevron = false,
                Grow = 1,
            };
            recall.Bind(store, (item, s) =>
            {
                item.Text = $"{s.Current.Presets[slot]}";
                item.Hint = Trips(s.Current.Presets[slot]);
            });
            var save = new Button($"Store {slot + 1}", () => StoreAsync(slot))
            {
                Icon = Icons.Save,
                IsIconOnly = true,
                Kind = ButtonKind.Plain,
            };
            menu.Add(new Row { Gap = 0, Children = { recall, save } });
        }

        Header = new TitleBar("Presets");
        Content = menu;
    }

    private static string Trips(Setup setup) => $"Trips at {setup.TripVolts:0.##} V, {setup.TripAmps:0.###} A";

    private async Task RecallAsync(int slot)
    {
        var preset = _store.Current.Presets[slot];
        if (_supply.IsOn)
        {
            var isConfirmed = await AskAsync($"Recall {preset}?", "The output will be switched off.", "Recall");
            if (!isConfirmed)
            {
                return;
            }
        }

        _supply.Recall(preset);
        Close();
    }

    private async Task StoreAsync(int slot)
    {
        var setup = _store.Current.Setup;
        var isConfirmed = await AskAsync($"Store {setup}?", $"It replaces {_store.Current.Presets[slot]}.", "Store");
        if (isConfirmed)
        {
            _store.Change(settings => settings with { Presets = settings.Presets.SetItem(slot, setup) });
        }
    }

    private Task<bool> AskAsync(string title, string message, string confirm) =>
        Navigator.Push(new MessageDialog(title, message, confirm)).ResultAsync();
}
