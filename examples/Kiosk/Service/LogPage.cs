using Microsoft.Extensions.Localization;

namespace Kiosk;

internal sealed class LogPage : Page
{
    public LogPage(LogBook log, IStringLocalizer<Strings> strings, TimeProvider time)
    {
        // The log is kept in English, whatever language each visitor chose.
        var translated = new LogBook(time);
        translated.Load(log.Entries.Select(entry => entry with { Text = strings[entry.Text] }));
        Header = new TitleBar("Log").Localize();
        Content = new LogView(translated);
        Padding = 0;
    }
}
