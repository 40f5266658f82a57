namespace Tft28.Ui.Hosting;

/// <summary>The browser simulator, which the Tft28.Ui.Simulator package adds with <c>AddSimulator()</c>.</summary>
public sealed class SimulatorOptions
{
    /// <summary>Whether emulated chips replace the wires.</summary>
    public bool Enabled { get; set; }

    /// <summary>
    /// Where the page is served, on a loopback address. By default http://127.0.0.1:5028, or a free port if that is
    /// taken.
    /// </summary>
    public Uri? Url { get; set; }

    internal IEnumerable<string> Problems(string section)
    {
        if (Url is { } url && url is not { IsAbsoluteUri: true, IsLoopback: true, Scheme: "http", PathAndQuery: "/" })
        {
            yield return $"{section}:Url is '{ConfigurationReader.Quote(url.OriginalString)}'. "
                + "The simulator serves plain HTTP to this computer only: use an address "
                + "such as http://127.0.0.1:5028, and an SSH tunnel to reach it from another.";
        }
    }
}
