using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Docs;

public sealed class DriveSamples
{
    [Fact]
    public void A_report_is_saved_unless_the_stick_is_full_and_is_read_again()
    {
        using var ui = UiHarness.Host(AddOven);
        var stick = new FakeVolume { FreeBytes = 0 };
        ui.Run(() => ui.Services.GetRequiredService<FakeDrives>().Plug(stick));

        ui.Tap("Save");

        ui.Find("The drive is full. Free some space, or use another.");
        Assert.Empty(Directory.GetFiles(stick.Folder));

        stick.FreeBytes = 100;
        ui.Tap("Save");
        ui.Tap("Open");
        ui.Tap("report.txt");
        ui.Find("Batch 12 passed.");
    }

    private static void AddOven(IServiceCollection services)
    {
        services.AddTft28Ui().UseHomePage<ReportPage>();
        services.AddTft28Storage("oven").AddSystemPages(new() { ImportLevel = AccessLevel.Administrator });
    }

    private sealed class ReportPage : Page
    {
        private readonly IDrives _drives;
        private readonly Label _status = new();

        public ReportPage(IDrives drives)
        {
            _drives = drives;
            Content = new Column { new Button("Save", SaveAsync), new Button("Open", OpenAsync), _status };
        }

        private async Task SaveAsync()
        {
            if (_drives.All is not [var drive, ..])
            {
                _status.Text = Translate("Plug in a USB drive.");
                return;
            }

            try
            {
                var name = await _drives.WriteAsync(drive.Volumes[0], "report.txt", WriteReportAsync, Closing);
                _status.Text = Translate("Saved as {0}", name);
            }
            catch (DriveException error)
            {
                _status.Text = Translate(error.Message);
            }
            catch (SystemServiceException)
            {
                _status.Text = Translate("USB drives cannot be used now.");
            }
        }

        private static async Task WriteReportAsync(Stream file)
        {
            await using var writer = new StreamWriter(file);
            await writer.WriteLineAsync("Batch 12 passed.");
        }

        private async Task OpenAsync()
        {
            var volume = _drives.All[0].Volumes[0];
            var report = "";
            var picker = new FilePickerPage(_drives, volume) { Endings = [".txt"] };
            var picked = await Navigator.Push(picker).ResultAsync();
            if (picked is not null)
            {
                await _drives.ReadAsync(volume, picked.Path, ReadReportAsync, Closing);
            }

            _status.Text = report;

            async Task ReadReportAsync(Stream file) => report = await new StreamReader(file).ReadLineAsync();
        }
    }
}
