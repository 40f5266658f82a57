namespace Tft28.Ui.Hosting;

/// <summary>
/// The remote view, which shows a running screen in a browser. The Tft28.Ui.Simulator package adds it with
/// <c>AddSimulator()</c>.
/// </summary>
public sealed class RemoteOptions
{
    private const int MinTokenLength = 16;
    private const int MaxTokenLength = 256;
    private const int ViewerLimit = 16;

    /// <summary>Whether the page is served.</summary>
    public bool Enabled { get; set; }

    /// <summary>
    /// The IP address and port to listen on, such as https://0.0.0.0:5029 for every network. By default
    /// http://127.0.0.1:5029, or a free port if that is taken.
    /// </summary>
    public Uri? Url { get; set; }

    /// <summary>
    /// What a viewer must enter: 16 to 256 ASCII characters, with no spaces. By default one is made, and kept in the
    /// state directory.
    /// </summary>
    public string? Token { get; set; }

    /// <summary>
    /// The certificate for an https address. By default one is made, and kept in the state directory.
    /// </summary>
    public CertificateOptions Certificate { get; } = new();

    /// <summary>Whether viewers may touch the screen, press keys and scan.</summary>
    public bool AllowControl { get; set; }

    /// <summary>How many browsers may watch at once, from 1 to 16.</summary>
    public int MaxViewers { get; set; } = 4;

    /// <summary>None of these quotes the token, nor the address, into which someone may have put it.</summary>
    internal IEnumerable<string> Problems(string section)
    {
        if (Url is { } url && !IsPlainAddress(url))
        {
            yield return $"{section}:Url is not just http or https, an IP address and a port. Use "
                + "http://127.0.0.1:5029 for this computer, or https://0.0.0.0:5029 for every network.";
        }
        else if (Certificate.Path is not null && Url?.Scheme != Uri.UriSchemeHttps)
        {
            yield return $"{section}:Certificate:Path is set, but {section}:Url is not https, so nothing would be "
                + "encrypted. Use an address such as https://0.0.0.0:5029.";
        }

        if (Certificate is { Path: null } and ({ KeyPath: not null } or { Password: not null }))
        {
            yield return $"{section}:Certificate:Path is not set, but a key or a password for it is. Name the "
                + "certificate's file, or remove them.";
        }

        if (Token is { } token && !IsValidToken(token))
        {
            yield return $"{section}:Token must have {MinTokenLength} to {MaxTokenLength} ASCII characters, "
                + "and no spaces. Use random ones, such as what 'openssl rand -hex 16' prints.";
        }

        if (MaxViewers is < 1 or > ViewerLimit)
        {
            yield return $"{section}:MaxViewers is {MaxViewers}. Use 1 to {ViewerLimit}.";
        }
    }

    private static bool IsValidToken(string token) =>
        token.Length is >= MinTokenLength and <= MaxTokenLength && !token.AsSpan().ContainsAnyExceptInRange('!', '~');

    private static bool IsPlainAddress(Uri url) =>
        url is { IsAbsoluteUri: true, Scheme: "http" or "https", PathAndQuery: "/", UserInfo: "", Fragment: "" }
        && (url.IsLoopback || url.HostNameType is UriHostNameType.IPv4 or UriHostNameType.IPv6);
}
