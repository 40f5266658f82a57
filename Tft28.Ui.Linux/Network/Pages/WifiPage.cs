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
    private readonly ListView<WifiNetwork> _list = new() { RowHeight = 52, Grow = 1 };
    private Dictionary<WifiNetwork, WifiNetwork> _latest = [];
    private bool _mayScan = true;

    /// <summary>Only identities, so that the list keeps a press and the focus while a signal changes.</summary>
    private List<WifiNetwork> _rows = [];

    public WifiPage(INetwork network, AuditTrail trail)
    {
        _network = network;
        _actions = new WifiActions(this, network, trail);
        _list.WithRows(() => new WifiRow(), (row, item) => row.Show(LatestOf(item)));
        _list.ItemClicked += (_, click) => RunAndReport(() => ActAsync(() => _actions.OpenAsync(LatestOf(click.Item))));

        var refresh = CreateAction("Search again", Icons.Refresh, SearchAgainAsync);
        var hidden = CreateAction("Hidden network", Icons.Add, () => ActAsync(_actions.JoinHiddenAsync));
        Header = new TitleBar("Wi-Fi") { Actions = { refresh, hidden } };
        Padding = 0;
        Content = new Column
        {
            Gap = 0,
            Children =
            {
                new ServiceNotice(network, Nm.Service.Title) { Margin = 8 },
                _list,
            },
        };
        FirstFocus = _list;
        this.Bind(network, (_, _) => Show());
        After(TimeSpan.Zero, ScanUnlessCovered);
        Every(ScanEvery, ScanUnlessCovered);
    }

    private static Button CreateAction(string text, IconShape icon, Func<Task> action) =>
        new Button(text, action)
        {
            Icon = icon,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
        };

    private void Show()
    {
        var state = _network.State;
        _list.IsVisible = state is not null;
        _list.EmptyText =
            state?.Radio == WifiRadio.On ? Translate("Looking for networks…") : Translate("Wi-Fi is off.");
        var networks = state?.Networks ?? [];
        _latest = networks.ToDictionary(network => network.Identity);
        _rows = [.. _rows.Union(networks.Select(network => network.Identity)).Take(MaxRows)];
        _list.Items = _rows;
    }

    private WifiNetwork LatestOf(WifiNetwork identity) => _latest.GetValueOrDefault(identity, identity);

    private void Sort()
    {
        _rows = [];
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
