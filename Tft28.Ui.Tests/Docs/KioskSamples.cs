using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Docs;

// The code that docs/kiosks.md quotes.

internal interface ITerminal
{
    Task ChargeAsync(decimal amount);

    Task RefundAsync(decimal amount);
}

internal sealed class Checkout(Visit visit, ITerminal terminal)
{
    public async Task PayAsync(decimal amount)
    {
        using var hold = visit.Hold();
        await terminal.ChargeAsync(amount);
        var isServed = false;
        try
        {
            isServed = await visit.InvokeAsync(navigator => navigator.Replace<ThanksPage>());
        }
        finally
        {
            if (!isServed)
            {
                await terminal.RefundAsync(amount);
            }
        }
    }
}

internal sealed class WelcomePage : Page
{
    public WelcomePage() => Content = new Button("Buy", () => Navigator.Push<PayPage>());
}

internal sealed class PayPage : Page
{
    public PayPage(Checkout checkout) => Content = new Button("Pay", () => checkout.PayAsync(2.5m));
}

internal sealed class Dispenser
{
    public string Ticket { get; } = "No. 42";
}

internal sealed class ThanksPage : Page
{
    public ThanksPage(Dispenser dispenser) => Content = new Label(dispenser.Ticket);
}

internal sealed class ServiceShell : Shell
{
    public ServiceShell(Navigator navigator)
    {
        var corner = new HiddenGesture();
        corner.Recognized += (_, _) => navigator.Push<ServicePage>();
        Gestures.Add(corner);
    }
}

internal sealed class ServicePage : Page;

internal static class KioskSamples
{
    public static void Register(IServiceCollection services, Action<Feedback> beep)
    {
        services.AddSingleton<Dispenser>();
        services.AddScoped<Checkout>();
        services
            .AddTft28Ui()
            .UseHomePage<WelcomePage>()
            .UseVisits<CountdownDialog>(new() { Timeout = TimeSpan.FromSeconds(30) });

        services.AddTft28Ui().OnStart((screen, _) => screen.FeedbackWanted += (_, kind) => beep(kind));
    }
}
