namespace Tft28.Ui;

// What must be kept from whatever records or relays a screen.
public sealed partial class Screen
{
    /// <summary>
    /// Whether a PIN pad, a password or another secret is on show, so that whatever records or relays the picture or
    /// the touches must pause. Read it on the UI thread; it walks the tree.
    /// </summary>
    public bool ShowsSecret => Root.HoldsShownSecret();

    /// <summary>A widget that fails to describe itself may be a secret one.</summary>
    internal bool MayShowSecret()
    {
        var showsSecret = true;
        Errors.Guard(null, () => showsSecret = ShowsSecret);
        return showsSecret;
    }
}
