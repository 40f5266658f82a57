namespace Tft28.Ui.Hosting;

/// <summary>The files of a certificate for https.</summary>
public sealed class CertificateOptions
{
    /// <summary>A PEM file with the certificate and then its chain, or a .pfx or .p12 file.</summary>
    public string? Path { get; set; }

    /// <summary>A PEM file with the private key, unless the certificate's file has it.</summary>
    public string? KeyPath { get; set; }

    /// <summary>The password of the key or of the .pfx file.</summary>
    public string? Password { get; set; }
}
