using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Shows the USB drive, and leads to the exports, the imports and safe removal.</summary>
public sealed class DrivesPage : Page
{
    private readonly IDrives _drives;
    private readonly Widget _invitation = CreateInvitation();
    private readonly Dropdown<DriveVolume?> _chooser = new() { Title = "USB drives" };
    private readonly VolumeCard _card = new();
    private readonly MenuItem _export;
    private readonly MenuItem _import;
    private readonly Menu _menu;

    /// <summary>Creates the page.</summary>
    public DrivesPage(IServiceProvider services)
    {
        _drives = services.GetRequiredService<IDrives>();
        var options = services.GetRequiredService<SystemPageOptions>();
        RequiredLevel = options.DrivesLevel;

        _export = new MenuItem("Export", OpenExports) { Icon = Icons.Upload };
        _import = new MenuItem("Import", OpenImports) { Icon = Icons.Download };
        _import.IsVisible = services.GetServices<Exportable>().Any();
        var eject = new MenuItem("Remove safely", EjectAsync) { Icon = Icons.Power, ShowsChevron = false };
        _menu = new Menu { _chooser, _card, _export, _import, eject };
        _menu.Grow = 1;
        _chooser.Display = volume => $"{NameOf(volume!)} · {DriveTexts.Size(this, volume!.Size)}";
        _chooser.ValueChanged += (_, _) => Refresh();

        Header = new TitleBar("USB drives");
        Content = new Column { new ServiceNotice(_drives, UDisks.Service.Title), _invitation, _menu };
        FirstFocus = _menu;
        this.Bind(_drives, (_, _) => Refresh());

        void OpenExports() => Open(new ExportPage(new Transfers(services, _chooser.Value!)), options.DrivesLevel);

        void OpenImports() => Open(new ImportPage(new Transfers(services, _chooser.Value!)), options.ImportLevel);
    }

    private static Column CreateInvitation() =>
        new()
        {
            Grow = 1,
            VerticalAlignment = Align.Center,
            Children =
            {
                new Icon(Icons.Usb)
                {
                    Size = 56,
                    Foreground = Brush.Muted,
                    HorizontalAlignment = Align.Center,
                },
                new Label("Plug in a USB drive.") { Foreground = Brush.Muted, TextAlignment = Align.Center },
            },
        };

    private void Open(Page page, AccessLevel level)
    {
        page.RequiredLevel = level;
        Navigator.Push(page);
    }

    private void Refresh()
    {
        var volumes = _drives.All.SelectMany(drive => drive.Volumes).ToList();
        var chosen = volumes.Find(volume => volume.Id == _chooser.Value?.Id) ?? volumes.FirstOrDefault();
        _invitation.IsVisible = chosen is null && _drives.Problem is null;
        _menu.IsVisible = chosen is not null;
        _chooser.Items = volumes;
        _chooser.Value = chosen;
        _chooser.IsVisible = volumes.Count > 1;
        if (chosen is not null)
        {
            _card.Show(NameOf(chosen), chosen, isNamed: _chooser.IsVisible);
            _export.IsEnabled = chosen is { Fault: null, IsReadOnly: false };
            _import.IsEnabled = chosen.Fault is null;
        }
    }

    private UsbDrive? DriveOf(DriveVolume? volume) =>
        _drives.All.FirstOrDefault(drive => drive.Volumes.Any(other => other.Id == volume?.Id));

    private string NameOf(DriveVolume volume)
    {
        var name = volume.Label.Length > 0 ? volume.Label : DriveOf(volume)?.Name;
        return string.IsNullOrWhiteSpace(name) ? Translate("USB drive") : DriveTexts.Printable(name);
    }

    private async Task EjectAsync()
    {
        if (DriveOf(_chooser.Value) is not { } drive)
        {
            return;
        }

        try
        {
            var isEjected = await this.TryAsync(() => _drives.EjectAsync(drive, Closing));
            if (isEjected)
            {
                Navigator.Push(new MessageDialog("Safe to remove", "You can pull the drive out now."));
            }
        }
        catch (DriveException error)
        {
            Navigator.Push(new MessageDialog("That did not work", error.Message));
        }
    }
}
