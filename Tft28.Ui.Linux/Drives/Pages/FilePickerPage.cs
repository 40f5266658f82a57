using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Lets the user pick a file on a drive. Back goes up a folder, and from the top gives no file.</summary>
public sealed class FilePickerPage : Page<DriveEntry?>
{
    private readonly IDrives _drives;
    private readonly DriveVolume _volume;
    private readonly TitleBar _title = new();
    private readonly ListView<DriveEntry> _list = new() { Grow = 1, RowHeight = 60 };
    private readonly Label _note = new() { Foreground = Brush.Muted, Margin = new Insets(12, 4) };
    private readonly Spinner _spinner = new() { HorizontalAlignment = Align.Center, Margin = 24 };
    private string _folder = "";
    private DriveListing? _listing;
    private Exception? _failure;

    /// <summary>Counts the listings, so that a late one is not shown for another folder.</summary>
    private int _request;

    /// <summary>Creates the page.</summary>
    public FilePickerPage(IDrives drives, DriveVolume volume)
    {
        ArgumentNullException.ThrowIfNull(drives);
        ArgumentNullException.ThrowIfNull(volume);
        _drives = drives;
        _volume = volume;
        _list.WithRows(() => new FileRow(), (row, entry) => row.Show(entry));
        _list.ItemClicked += (_, click) => Pick(click.Item);
        Header = _title.Verbatim();
        Padding = 0;
        Content = new Column { Gap = 0, Children = { _spinner, _note, _list } };
        FirstFocus = _list;
        this.Bind(drives, (_, _) => Refresh());
    }

    /// <summary>The endings of the files that are offered, such as <c>.csv</c>. By default all are.</summary>
    public IReadOnlyList<string> Endings { get; init; } = [];

    private bool IsPluggedIn => _drives.All.Any(drive => drive.Volumes.Any(volume => volume.Id == _volume.Id));

    /// <inheritdoc/>
    protected override void OnAttached() => Open(_folder);

    /// <inheritdoc/>
    protected override Task<bool> CanLeaveAsync()
    {
        var canLeave = _folder.Length == 0 || !IsPluggedIn;
        if (!canLeave)
        {
            Open(_folder[..Math.Max(0, _folder.LastIndexOf('/'))]);
        }

        return Task.FromResult(canLeave);
    }

    private void Pick(DriveEntry entry)
    {
        if (entry.IsFolder)
        {
            Open(entry.Path);
        }
        else
        {
            Close(entry);
        }
    }

    private void Open(string folder) => RunAndReport(() => OpenAsync(folder));

    private async Task OpenAsync(string folder)
    {
        _request++;
        var request = _request;
        _folder = folder;
        Show(null, null);
        try
        {
            var listing = await _drives.ListAsync(_volume, folder, Endings, Closing);
            ShowIfLatest(listing, null);
        }
        catch (Exception error) when (error is DriveException or SystemServiceException)
        {
            ShowIfLatest(null, error);
        }

        void ShowIfLatest(DriveListing? listing, Exception? failure)
        {
            if (request == _request)
            {
                Show(listing, failure);
            }
        }
    }

    private void Show(DriveListing? listing, Exception? failure)
    {
        _listing = listing;
        _failure = failure;
        _list.Offset = 0;
        Refresh();
    }

    private void Refresh()
    {
        var name = _folder[(_folder.LastIndexOf('/') + 1)..];
        _title.Text = name.Length == 0 ? Translate("Choose a file") : DriveTexts.Shorten(name);
        _list.Items = IsPluggedIn ? _listing?.Entries ?? [] : [];
        _note.Text = ComposeNote();
        _note.IsVisible = _note.Text.Length > 0;
        _spinner.IsVisible = _listing is null && !_note.IsVisible;
    }

    private string ComposeNote()
    {
        if (_drives.Problem is { } problem)
        {
            return ServiceMessages.Describe(this, problem, UDisks.Service.Title);
        }

        if (!IsPluggedIn)
        {
            return Translate(DriveException.Describe(DriveFault.PulledOut));
        }

        return (_failure, _listing) switch
        {
            (SystemServiceException error, _) => ServiceMessages.Describe(this, error.Problem, error.Service),
            ({ } error, _) => Translate(error.Message),
            (_, { IsComplete: false }) => Translate("This folder is too large to show whole."),
            (_, { Entries.Count: 0 }) => Translate("There are no suitable files here."),
            _ => "",
        };
    }

    private sealed class FileRow : Widget
    {
        private readonly Icon _icon = new();
        private readonly Label _name = new()
        {
            Grow = 1,
            MaxLines = 3,
            MinFontSize = 14,
            MayBeCut = true,
        };

        public FileRow() => ChildWidgets.Add(new Row { _icon, _name }.Verbatim());

        public override WidgetDescription Describe() => _name.Describe();

        public void Show(DriveEntry entry)
        {
            _icon.Shape = entry.IsFolder ? Icons.Folder : Icons.List;
            _icon.Foreground = entry.IsFolder ? Brush.Accent : Brush.Muted;
            _name.Text = DriveTexts.Printable(entry.Name);
        }
    }
}
