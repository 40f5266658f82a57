namespace Kiosk;

internal sealed class PinPage : Page
{
    public PinPage(KioskOptions options, PinLockout lockout, LogBook log)
    {
        var pad = new PinPad(lockout, (pin, _) => Task.FromResult(CheckAndLog(pin.Span)));
        pad.Accepted += (_, _) => Navigator.Replace<ServicePage>();
        Header = new TitleBar("Service").Localize();
        Content = pad;

        bool CheckAndLog(ReadOnlySpan<char> pin)
        {
            if (pin.SequenceEqual(options.ServicePin))
            {
                log.Add(Severity.Info, "Service menu opened");
                return true;
            }

            log.Add(Severity.Warning, "Wrong PIN");
            return false;
        }
    }
}
