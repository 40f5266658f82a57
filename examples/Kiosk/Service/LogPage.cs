namespace Kiosk;

internal sealed class LogPage : Page
{
    public LogPage(LogBook log)
    {
        Header = new TitleBar("Log");

        // The log is kept in English, whatever language each visitor chose.
        Content = new LogView(log) { Display = entry => Translate(entry.Text) };
        Padding = 0;
    }
}
