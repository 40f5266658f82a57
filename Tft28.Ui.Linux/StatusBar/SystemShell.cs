namespace Tft28.Ui.Linux;

/// <summary>A shell with a <see cref="StatusBar"/> at its top. Give it to <c>UseShell</c>, or derive from it.</summary>
public class SystemShell : Shell
{
    /// <summary>Creates the shell.</summary>
    public SystemShell(IServiceProvider services)
    {
        Bar = new StatusBar(services);
        Top = Bar;
    }

    /// <summary>The bar, to which a program can add its own icons.</summary>
    public StatusBar Bar { get; }
}
