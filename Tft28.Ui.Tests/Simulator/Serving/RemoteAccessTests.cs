using System.Net;
using System.Net.Security;
using System.Net.WebSockets;
using System.Runtime.Versioning;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace Tft28.Ui.Tests.Simulator;

[UnsupportedOSPlatform("windows")]
public sealed class RemoteAccessTests : IDisposable
{
    private const string Https = "Remote:Url=https://127.0.0.1:0";
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private readonly TempFolder _state = new();

    private string TokenFile => _state["remote-token.txt"];

    private string Token => File.ReadLines(TokenFile).Last();

    public void Dispose() => _state.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task With_no_token_set_one_is_made_that_only_its_user_reads_and_the_log_says_only_where(bool control)
    {
        await using var device = await StartAsync($"Remote:AllowControl={control}");

        Assert.False(await IsAdmittedAsync(device, token: null));
        Assert.True(await IsAdmittedAsync(device, Token));
        Assert.Matches("^[0-9a-f]{32}$", Token);
        Assert.Equal(OwnerOnly, File.GetUnixFileMode(TokenFile));
        Assert.Contains(TokenFile, device.Log);
        Assert.DoesNotContain(Token, device.Log);
    }

    [Fact]
    public async Task The_token_of_an_earlier_run_still_admits()
    {
        File.WriteAllText(TokenFile, "tft28-remote-token 1\r\n00112233445566778899aabbccddeeff\r\n");
        File.SetUnixFileMode(TokenFile, OwnerOnly);

        await using var device = await StartAsync();

        Assert.False(await IsAdmittedAsync(device, token: null));
        Assert.True(await IsAdmittedAsync(device, "00112233445566778899aabbccddeeff"));
    }

    [Theory]
    [InlineData("", OwnerOnly)]
    [InlineData("tft28-remote-token 1\nhunter2", OwnerOnly)]
    [InlineData("tft28-remote-token 2\nhunter2-is-long-enough", OwnerOnly)]
    [InlineData("tft28-remote-token 1\n00112233445566778899aabbccddeeff", OwnerOnly | UnixFileMode.OtherRead)]
    public async Task A_token_file_that_is_damaged_or_open_to_others_is_set_aside_for_a_new_one(
        string text,
        UnixFileMode mode
    )
    {
        File.WriteAllText(TokenFile, text);
        File.SetUnixFileMode(TokenFile, mode);

        await using var device = await StartAsync();

        Assert.Equal(text, File.ReadAllText($"{TokenFile}.kept-1"));
        Assert.DoesNotContain(Token, text);
        Assert.Equal(OwnerOnly, File.GetUnixFileMode(TokenFile));
        Assert.True(await IsAdmittedAsync(device, Token));
        Assert.Contains("Warning", device.Log);
        Assert.DoesNotMatch("hunter2|0011223344", device.Log);
    }

    [Fact]
    public async Task Where_no_token_can_be_kept_the_screen_runs_and_the_remote_view_stays_off()
    {
        var notAFolder = _state.Write("file", []);

        await using var device = await StartAsync($"StateDirectory={notAFolder}/state");

        await device.Screen.WhenShownAsync();
        Assert.Null(device.RemoteAddress);
        Assert.Matches("Error: The remote view stays off.*Tft28:Remote:Token", device.Log);
    }

    [Fact]
    public async Task Each_wrong_token_costs_a_pause_and_the_owner_still_gets_in()
    {
        var time = new PauseCounter();
        await using var device = await RunningSimulator.StartDeviceAsync(new Page(), time: time);

        var guesses = Enumerable.Range(0, 3).Select(guess => IsAdmittedAsync(device, $"guess-{guess}"));
        var answers = await Task.WhenAll(guesses);

        Assert.Equal(3, time.Pauses);
        Assert.DoesNotContain(true, answers);
        Assert.True(await IsAdmittedAsync(device, RunningSimulator.Token));
    }

    [Theory]
    [InlineData("Path=both.pem")]
    [InlineData("Path=chain.pem KeyPath=key.pem")]
    [InlineData("Path=chain.pem KeyPath=locked.pem Password=hunter2")]
    [InlineData("Path=all.pfx Password=hunter2")]
    public async Task Https_serves_the_page_and_the_picture_with_the_given_certificate_and_its_chain(string settings)
    {
        using var root = WriteCertificates();
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            CustomTrustStore = { root },
            RevocationMode = X509RevocationMode.NoCheck,
        };
        var tls = new SslClientAuthenticationOptions { CertificateChainPolicy = policy };

        await using var device = await StartAsync($"{Https} {CertificateSettings(settings)}");

        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false, SslOptions = tls });
        Assert.Equal("https", device.RemoteAddress.Scheme);
        Assert.Contains("<canvas", await client.GetStringAsync(device.RemoteAddress, TestEnds));
        Assert.True(await IsAdmittedAsync(device, Token, tls));
        Assert.False(await IsAdmittedAsync(device, token: null, tls));
    }

    [Fact]
    public async Task Https_with_no_certificate_set_makes_one_that_lasts_and_logs_its_fingerprint()
    {
        HashSet<string> fingerprints = [];
        var tls = new SslClientAuthenticationOptions();
        for (var run = 0; run < 2; run++)
        {
            await using var device = await StartAsync(Https);
            tls.RemoteCertificateValidationCallback = (_, certificate, _, _) =>
            {
                var fingerprint = certificate.GetCertHashString(HashAlgorithmName.SHA256);
                fingerprints.Add(fingerprint);
                return device.Log.Contains(fingerprint, StringComparison.Ordinal);
            };

            Assert.True(await IsAdmittedAsync(device, Token, tls));
        }

        Assert.Single(fingerprints);
        Assert.Equal(OwnerOnly, File.GetUnixFileMode(_state["remote-certificate.pem"]));
    }

    [Theory]
    [InlineData(Https, "Path=missing.pem", "Tft28:Remote:Certificate:Path")]
    [InlineData(Https, "Path=chain.pem", "Tft28:Remote:Certificate:KeyPath")]
    [InlineData(Https, "Path=all.pfx Password=hunter2-is-wrong", "Tft28:Remote:Certificate:Password")]
    [InlineData(Https, "Path=client.pem", "not for a server")]
    [InlineData(Https, "KeyPath=key.pem", "Tft28:Remote:Certificate:Path is not set")]
    [InlineData("", "Path=both.pem", "Tft28:Remote:Url is not https")]
    public async Task A_certificate_that_cannot_serve_stops_the_start_with_the_remedy(
        string url,
        string settings,
        string remedy
    )
    {
        WriteCertificates().Dispose();

        var error = await Assert.ThrowsAsync<SetupException>(() =>
            StartAsync($"{url} {CertificateSettings(settings)}")
        );

        Assert.Contains(remedy, error.Message);
        Assert.DoesNotContain("hunter2", error.ToString());
    }

    private static async Task<bool> IsAdmittedAsync(
        RunningSimulator device,
        string token,
        SslClientAuthenticationOptions tls = null
    )
    {
        using var invoker = new HttpMessageInvoker(new SocketsHttpHandler { UseProxy = false, SslOptions = tls });
        using var socket = new ClientWebSocket();
        socket.Options.AddSubProtocol("tft28");
        if (token is not null)
        {
            socket.Options.AddSubProtocol(RunningSimulator.ProtocolFor(token));
        }

        var scheme = tls is null ? "ws" : "wss";
        await socket.ConnectAsync(new($"{scheme}://127.0.0.1:{device.RemoteAddress.Port}/glass"), invoker, TestEnds);
        var buffer = new byte[1 << 16];
        var kind = WebSocketMessageType.Text;
        while (kind == WebSocketMessageType.Text)
        {
            kind = (await socket.ReceiveAsync(buffer, TestEnds)).MessageType;
        }

        return kind == WebSocketMessageType.Binary;
    }

    private static X509Certificate2 Issue(string name, X509Certificate2 issuer, params X509Extension[] extensions)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        Array.ForEach(extensions, request.CertificateExtensions.Add);
        var from = DateTimeOffset.UnixEpoch;
        var until = from.AddYears(200);
        return issuer is null
            ? request.CreateSelfSigned(from, until)
            : request.Create(issuer, from, until, Encoding.ASCII.GetBytes(name)).CopyWithPrivateKey(key);
    }

    /// <returns>The root, which is in none of the files.</returns>
    private X509Certificate2 WriteCertificates()
    {
        var authority = X509BasicConstraintsExtension.CreateForCertificateAuthority();
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        var root = Issue("root", null, authority);
        using var middle = Issue("middle", root, authority);
        using var server = Issue("server", middle, names.Build());
        using var client = Issue(
            "client",
            null,
            new X509EnhancedKeyUsageExtension([new Oid("1.3.6.1.5.5.7.3.2")], false)
        );
        using var key = server.GetECDsaPrivateKey();

        var chain = $"{server.ExportCertificatePem()}\n{middle.ExportCertificatePem()}\n";
        var encryption = new PbeParameters(PbeEncryptionAlgorithm.Aes128Cbc, HashAlgorithmName.SHA256, 1);
        X509Certificate2Collection all = [server, X509CertificateLoader.LoadCertificate(middle.RawData)];
        File.WriteAllText(_state["chain.pem"], chain);
        File.WriteAllText(_state["key.pem"], key.ExportPkcs8PrivateKeyPem());
        File.WriteAllText(_state["both.pem"], chain + key.ExportPkcs8PrivateKeyPem());
        File.WriteAllText(_state["locked.pem"], key.ExportEncryptedPkcs8PrivateKeyPem("hunter2", encryption));
        File.WriteAllText(
            _state["client.pem"],
            $"{client.ExportCertificatePem()}\n{client.GetECDsaPrivateKey().ExportPkcs8PrivateKeyPem()}"
        );
        File.WriteAllBytes(_state["all.pfx"], all.Export(X509ContentType.Pkcs12, "hunter2"));
        return root;
    }

    private string CertificateSettings(string settings) =>
        string.Join(
            ' ',
            settings
                .Replace("Path=", $"Path={_state.Path}/")
                .Split(' ')
                .Select(setting => $"Remote:Certificate:{setting}")
        );

    private Task<RunningSimulator> StartAsync(string settings = "") =>
        RunningSimulator.StartDeviceAsync(new Page(), $"StateDirectory={_state.Path} Remote:Token= {settings}");

    /// <summary>The system's time, except that a delay of one second is counted and ends at once.</summary>
    private sealed class PauseCounter : TimeProvider
    {
        private int _pauses;

        public int Pauses => Volatile.Read(ref _pauses);

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            if (dueTime != Ms(1000) || period != Timeout.InfiniteTimeSpan)
            {
                return base.CreateTimer(callback, state, dueTime, period);
            }

            Interlocked.Increment(ref _pauses);
            return base.CreateTimer(callback, state, TimeSpan.Zero, period);
        }
    }
}
