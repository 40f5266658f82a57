namespace Tft28.Ui;

/// <summary>A person whose input comes from somewhere other than the device.</summary>
internal interface IRemoteUser
{
    /// <summary>Whether they are not shown frames with a secret, and so must not press anything there.</summary>
    bool IsBlindToSecrets { get; }
}
