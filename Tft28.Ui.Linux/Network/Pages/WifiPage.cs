using System.Collections.ObjectModel;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>
/// Lists the Wi-Fi networks. A row keeps its place while signals change, even if its network goes, and new ones come at
/// the end. Only the user's own action sorts the list again.
/// </summary>
internal sealed class WifiPage : Page
{
    /// <summary>Passers-by would otherwise lengthen the list for as long as it is open.</summary>
    internal const int MaxRows = 100;

    private static readonly TimeSpan ScanEvery = TimeSpan.FromSeconds(10);

    private readonly INetwork _network;
    private readonly WifiActions _actions;
    private readonly ObservableCollection<WifiNetwork> _rows = [];
    private readonly ListView<WifiNetwork> _list = new() { RowHeight = 52, Grow = 1 };
    private bool _mayScan = true;

    public WifiPage(INetwork network, AuditTrail trail)
    {
        _network = network;
        _actions = new WifiActions(this, network, trail);
        _list.Items = _rows;
        _list.WithRows(() => new WifiRow(), (row, item) => row.Show(item));
        _list.ItemClicked += (_, click) => RunAndReport(() => ActAsync(() => _actions.OpenAsync(click.Item)));

        var refresh = CreateAction("Search again", Icons.Refresh, SearchAgainAsync);
        var hidden = CreateAction("Hidden network", Icons.Add, () => ActAsync(_actions.JoinHiddenAsync));
        Header = new TitleBar("Wi-Fi") { Actions = { refresh, hidden } };
        Padding = 0;
        Content = new Column { Gap = 0, Children = { new ServiceNotice(network, Nm.Service.Title) { Margin = 8 }, _list } };
        FirstFocus = _list;
        this.Bind(network, (_, _) => Show());
        After(TimeSpan.Zero, ScanUnlessCovered);
        Every(ScanEvery, ScanUnlessCovered);
    }

    private static Button CreateAction(string text, IconShape icon, Func<Task> action) =>
        new Button(text, action) { Icon = icon, IsIconOnly = true, Kind = ButtonKind.Plain };

    private void Show()
    {
        var state = _network.State;
        _list.IsVisible = state is not null;
        _list.EmptyText = state?.Radio == WifiRadio.On ? Translate("Looking for networks…") : Translate("Wi-Fi is off.");
        var present = (state?.Networks ?? []).ToDictionary(network => network.Key);
        for (var i = 0; i < _rows.Count; i++)
        {
            var old = _rows[i];
            var latest = present.GetValueOrDefault(old.Key) ?? new WifiNetwork(old.Ssid, old.Security);
            present.Remove(old.Key);
            if (latest != old)
            {
                _rows[i] = latest;
            }
        }

        var added = (state?.Networks ?? []).Where(network => present.ContainsKey(network.Key));
        foreach (var network in added.Take(MaxRows - _rows.Count))
        {
            _rows.Add(network);
        }
    }

    private void Sort()
    {
        _rows.Clear();
        Show();
        _list.Offset = 0;
    }

    private async Task ActAsync(Func<Task<bool>> action)
    {
        var hasChanged = await action();
        if (hasChanged)
        {
            Sort();
        }
    }

    private Task SearchAgainAsync()
    {
        Sort();
        return ScanAsync();
    }

    private void ScanUnlessCovered()
    {
        if (_mayScan && !IsCovered && _network.Problem is null)
        {
            RunAndReport(ScanAsync);
        }
    }

    private async Task ScanAsync()
    {
        // A refusal is told once, and then not until the user asks for a search.
        _mayScan = false;
        _mayScan = await this.TryAsync(ScanQuietlyAsync);
    }

    private async Task ScanQuietlyAsync()
    {
        try
        {
            await _network.ScanAsync(Closing);
        }
        catch (SystemServiceException error) when (error.Problem != ServiceProblem.Forbidden)
        {
            // The notice tells of a service that has gone.
        }
    }
}
