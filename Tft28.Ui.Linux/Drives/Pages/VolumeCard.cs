using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>A volume's name and size, and what is wrong with it.</summary>
internal sealed class VolumeCard : Widget
{
    private readonly Label _name = new()
    {
        MaxLines = 1,
        MinFontSize = 14,
        MayBeCut = true,
        Role = TextRole.Title,
    };
    private readonly Label _size = new() { Role = TextRole.Caption };
    private readonly Label _fault = new() { Grow = 1 };
    private readonly Row _heading;
    private readonly Row _warning;

    public VolumeCard()
    {
        var texts = new Column
        {
            Gap = 0,
            Grow = 1,
            Children = { _name.Verbatim(), _size },
        };
        _heading = new Row
        {
            new Icon(Icons.Usb) { Size = 36, Foreground = Brush.Accent },
            texts,
        };
        _warning = new Row
        {
            new Icon(Icons.Warning) { Foreground = Brush.Warning },
            _fault,
        };
        ChildWidgets.Add(new Column { Padding = new Insets(8, 4, 8, 8), Children = { _heading, _warning } });
    }

    /// <param name="name">What the volume is called.</param>
    /// <param name="volume">The volume.</param>
    /// <param name="isNamed">Whether the page shows its name and size already.</param>
    public void Show(string name, DriveVolume volume, bool isNamed)
    {
        var fault = volume.Fault ?? (volume.IsReadOnly ? DriveFault.ReadOnly : null);
        _name.Text = name;
        _size.Text = DriveTexts.Size(this, volume.Size);
        _fault.Text = fault is null ? "" : Translate(DriveException.Describe(fault.Value));
        _heading.IsVisible = !isNamed;
        _warning.IsVisible = fault is not null;
        IsVisible = _heading.IsVisible || _warning.IsVisible;
    }
}
