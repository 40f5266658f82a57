namespace Kiosk;

internal sealed class PinPage : Page
{
    public PinPage(KioskOptions options, PinLockout lockout, LogBook log)
    {
        var pad = new PinPad(lockout, (pin, _) =>
        {
            var isRight = pin.Span.SequenceEqual(options.ServicePin);
            log.Add(isRight ? Severity.Info : Severity.Warning, isRight ? "Service menu opened" : "Wrong PIN");
            return Task.FromResult(isRight);
        });
        pad.Accepted += (_, _) => Navigator.Replace<ServicePage>();
        Header = new TitleBar("Service").Localize();
        Content = pad;
    }
}
