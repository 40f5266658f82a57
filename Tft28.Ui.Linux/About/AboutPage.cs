using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Shows the <see cref="DeviceFacts"/>, which it reads again every 5 s, and leads to the licences.</summary>
public sealed class AboutPage : Page
{
    private static readonly TimeSpan ReadEvery = TimeSpan.FromSeconds(5);

    private readonly IDeviceInfo _device;
    private readonly Label _program = new() { Role = TextRole.Title, TextAlignment = Align.Center };
    private readonly Label _version = new() { Role = TextRole.Caption, TextAlignment = Align.Center };
    private readonly FactRow _hostName = new("Host name");
    private readonly FactRow _addresses = new("Addresses");
    private readonly FactRow _freeSpace = new("Free space");
    private readonly FactRow _temperature = new("Processor");
    private readonly FactRow _uptime = new("Running for");
    private DeviceFacts? _facts;
    private bool _isReading;

    /// <summary>Creates the page.</summary>
    /// <param name="device">Where the facts come from.</param>
    /// <param name="services">The program's services, which hold its own licences.</param>
    public AboutPage(IDeviceInfo device, IServiceProvider services)
    {
        ArgumentNullException.ThrowIfNull(device);
        _device = device;
        License[] licenses = [.. services.GetServices<License>(), .. License.OfFramework];
        var menu = new Menu
        {
            new Column
            {
                Gap = 0,
                Margin = new(0, 0, 0, 4),
                Children = { _program, _version },
            },
            new Card { _hostName, _addresses, _freeSpace, _temperature, _uptime },
            new MenuItem("Licences", () => Navigator.Push(new LicensesPage(licenses))) { Icon = Icons.List },
        };
        Header = new TitleBar("About");
        Content = menu;
        FirstFocus = menu;
        this.Localize(page => page.Show());
        Every(ReadEvery, Read);
    }

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        base.OnAttached();
        Read();
    }

    private static string DescribeTemperature(double celsius, Screen screen)
    {
        var conversion = screen.Units.ConversionOf("°C");
        var shown = (int)Math.Round(conversion?.ToShown(celsius) ?? celsius);
        return string.Create(screen.Culture, $"{shown}\u00A0{conversion?.Symbol ?? "°C"}");
    }

    /// <summary>A disk that hangs must not gather a thread for each reading.</summary>
    private void Read()
    {
        if (!_isReading)
        {
            RunAndReport(ReadAsync);
        }
    }

    private async Task ReadAsync()
    {
        _isReading = true;
        try
        {
            _facts = await _device.ReadAsync(Closing).WaitAsync(Closing);
            Show();
        }
        finally
        {
            _isReading = false;
        }
    }

    private void Show()
    {
        if (_facts is not { } facts || Screen is not { } screen)
        {
            return;
        }

        _program.Text = facts.Program;
        _version.Text = facts.Version == "" ? "" : Translate("Version {0}", facts.Version);
        _hostName.Value = facts.HostName;
        _addresses.Value = string.Join('\n', facts.Addresses);
        _freeSpace.Value = facts.FreeBytes is { } bytes ? DriveTexts.Size(this, bytes) : "";
        _temperature.Value = facts.Temperature is { } celsius ? DescribeTemperature(celsius, screen) : "";
        _uptime.Value = facts.Uptime is { } uptime ? DescribeUptime(uptime) : "";
    }

    private string DescribeUptime(TimeSpan time) =>
        time.Days > 0
            ? Translate("{0} d {1} h", time.Days, time.Hours)
            : Translate("{0} h {1} min", time.Hours, time.Minutes);
}
