using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;
using Tft28.Ui.Tests.Storing.Kilns;

namespace Tft28.Ui.Tests.Languages;

/// <summary>
/// A device with every stock page, in one language. Its localizer is empty, so the audit also finds a stock text that
/// has no translation, and any data that a page takes for a key.
/// </summary>
internal sealed class Tour : IDisposable
{
    public Tour(CultureInfo language, PanelModel panel = null)
    {
        var options = new HarnessOptions
        {
            Culture = language,
            Localizer = new Phrases(),
            Touch = { Controller = TouchController.Xpt2046 },
        };
        if (panel is not null)
        {
            options.Module = panel;
            options.Pins.Dc = 25;
            options.ScalesToPanel = true;
        }

        Ui = UiHarness.Host(AddProgram, options);
        Ui.SetClock(new DateTimeOffset(2027, 9, 29, 22, 48, 0, TimeSpan.Zero));
    }

    public UiHarness Ui { get; }

    public List<string> Findings { get; } = [];

    public HashSet<Type> Opened { get; } = [];

    public T Get<T>() => Ui.Services.GetRequiredService<T>();

    public void Open<TPage>()
        where TPage : Page => Open(() => ActivatorUtilities.CreateInstance<TPage>(Ui.Services));

    public void Open(Func<Page> create)
    {
        Ui.Run(Ui.Screen.Navigator.GoHome);
        Ui.Run(() => Ui.Screen.Navigator.Push(create()));
        Audit();
    }

    /// <summary>Taps what shows each English text in turn, and audits what comes of the last.</summary>
    public void Visit(params string[] texts)
    {
        Tap(texts);
        Audit();
    }

    public void Tap(params string[] texts)
    {
        foreach (var text in texts)
        {
            // A dialog's title may be the text of its button.
            var found = Ui.FindAll<Control>(text);
            var widget = found.FirstOrDefault(control => !control.IsCovered) ?? Ui.Find(text);
            Ui.ScrollTo(widget);
            Ui.Tap(widget);
        }
    }

    /// <summary>Walks through each part. One that loses its way is a finding, and does not hide the others'.</summary>
    public void Walk(params Action<Tour>[] parts)
    {
        foreach (var part in parts)
        {
            try
            {
                part(this);
            }
            catch (UiTestException error)
            {
                Findings.Add($"{part.Method.Name}: {error.Message}");
            }
        }
    }

    public void Back() => Ui.Run(Ui.Screen.Navigator.BackAsync);

    public void Enter(string text)
    {
        Ui.Type(text);
        Ui.PressKey();
    }

    public void Wait(double seconds) => Ui.Advance(TimeSpan.FromSeconds(seconds));

    /// <summary>Audits the screen both ways up.</summary>
    public void Audit() => Ui.Across(_ => AuditAsItIs(), new() { Themes = [Ui.Theme] });

    public void AuditAsItIs()
    {
        Findings.AddRange(Ui.AuditFindings().Select(finding => $"{(int)Ui.Screen.Rotation}°: {finding}"));
        for (var type = Ui.Screen.Navigator.Current.GetType(); type is not null; type = type.BaseType)
        {
            Opened.Add(type.IsGenericType ? type.GetGenericTypeDefinition() : type);
        }
    }

    public void Dispose() => Ui.Dispose();

    private static void AddProgram(IServiceCollection services)
    {
        services.AddTft28Ui().UseHomePage<Page>().UseTheme(Theme.Dark with { Motion = TimeSpan.Zero });
        services
            .AddTft28Storage("kiln")
            .AddSettings(KilnJson.Default.LookSettings)
            .AddRecipes(KilnJson.Default.Firing, new() { Starters = { ["Bisque"] = new(950) } })
            .AddUsers()
            .AddSystemPages();
    }
}
