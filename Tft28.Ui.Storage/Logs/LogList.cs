using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>
/// A stored log, the newest on top. It reads older rows as the end comes near, and new ones whenever the top is in
/// sight, so that rows which are being read stay put.
/// </summary>
internal sealed class LogList<T> : Widget
{
    private const int PageSize = 50;
    private const int ReadAhead = 20;
    private const int RowHeight = 48;

    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(5);

    /// <summary>The date is polled, not waited for, since the wall clock may step.</summary>
    private static readonly TimeSpan DateInterval = TimeSpan.FromMinutes(1);

    private readonly LogTable<T> _table;
    private readonly ListView<LogRow<T>> _list = new() { RowHeight = RowHeight, EmptyText = "" };
    private volatile Screen? _screen;
    private volatile bool _isStale = true;
    private int _isPosted;
    private bool _isReading;
    private bool _hasOlder;
    private bool _hasFailed;
    private DateTime _today;

    /// <param name="table">The log.</param>
    /// <param name="describe">Says what an entry's row shows. It is asked again when the language changes.</param>
    public LogList(LogTable<T> table, Func<T, LogLine> describe)
    {
        _table = table;
        _list.WithRows(
            () => new EntryRow(minFontSize: 14),
            (view, row) =>
            {
                var line = describe(row.Entry);
                view.Show(line.Icon, line.Color, line.Title, line.Note);
                ReadSoonIfNeeded();
            }
        );
        _list.ItemClicked += (_, e) => Clicked?.Invoke(this, e.Item.Entry);
        ChildWidgets.Add(_list);
        this.Localize(list => list.ShowEmptyText());
        Every(DateInterval, FollowDate);
    }

    public event EventHandler<T>? Clicked;

    /// <summary>Which rows are shown. Setting it goes back to the top.</summary>
    public LogQuery Query
    {
        get;
        set
        {
            field = value;
            _list.Items = [];
            _list.Offset = 0;
            _list.EmptyText = "";
            _hasOlder = false;
            OnChanged();
        }
    } = new();

    /// <summary>What is shown while no row matches. It is translated.</summary>
    public string EmptyText { get; set; } = "No items";

    protected override Rect PaintBounds => default;

    private bool NeedsNewest => _isStale && _list.Offset < RowHeight;

    private bool NeedsOlder =>
        _hasOlder && ((_list.Offset + _list.Bounds.Height) / RowHeight) + ReadAhead >= _list.Items.Count;

    protected override void OnAttached()
    {
        _screen = Screen;
        _table.Changed += OnChanged;
        FollowDate();
        OnChanged();
    }

    protected override void OnDetached()
    {
        _table.Changed -= OnChanged;
        _screen = null;
    }

    private void OnChanged()
    {
        _isStale = true;
        PostRead();
    }

    private void ReadSoonIfNeeded()
    {
        if (!_hasFailed && (NeedsNewest || NeedsOlder))
        {
            PostRead();
        }
    }

    /// <summary>Any thread may call it, and so may a layout, in which the items must not change.</summary>
    private void PostRead()
    {
        if (_screen is not { } screen)
        {
            return;
        }

        var wasPosted = Interlocked.Exchange(ref _isPosted, 1) == 1;
        if (!wasPosted)
        {
            screen.Post(() =>
            {
                Volatile.Write(ref _isPosted, 0);
                RunAndReport(ReadAsync);
            });
        }
    }

    private async Task ReadAsync()
    {
        if (_isReading || Screen is null)
        {
            return;
        }

        _isReading = true;
        try
        {
            await ReadPageAsync();
            _hasFailed = false;
        }
        catch (IOException)
        {
            // The database has raised its alarm.
            _hasFailed = true;
            _isStale = true;
            After(RetryAfter, PostRead);
        }
        finally
        {
            _isReading = false;
        }

        ShowEmptyText();
        ReadSoonIfNeeded();
    }

    private async Task ReadPageAsync()
    {
        var query = Query;
        var shown = _list.Items;
        if (NeedsNewest)
        {
            _isStale = false;
            shown = [];
        }
        else if (!NeedsOlder)
        {
            return;
        }

        var page = await _table.ReadNewestAsync(query, shown.Count == 0 ? null : shown[^1].Id, PageSize);
        if (ReferenceEquals(query, Query))
        {
            _hasOlder = page.Count == PageSize;
            _list.Items = [.. shown, .. page];
        }
    }

    private void ShowEmptyText() =>
        _list.EmptyText =
            _hasFailed ? Translate("The log cannot be read")
            : _isStale ? ""
            : Translate(EmptyText);

    private void FollowDate()
    {
        var today = LogTimes.ClockOf(this).GetLocalNow().Date;
        if (today != _today)
        {
            _today = today;
            _list.Items = _list.Items;
        }
    }
}
