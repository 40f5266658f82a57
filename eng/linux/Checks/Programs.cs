using System.Security.Cryptography;

namespace Tft28.Ui.LinuxChecks;

/// <summary>Folders of arm64 programs, each published at its first use and kept until the sources change.</summary>
internal static class Programs
{
    private static readonly string[] Sources =
    [
        "Directory.*",
        "deploy",
        "eng/*.props",
        "eng/*.targets",
        "Tft28.Ui*",
        ":!Tft28.Ui.Tests",
        ":!Tft28.Ui.Templates",
        ":!*/PublicAPI.*",
    ];

    private static readonly Lazy<string> LazyProbe = new(() =>
        Publish("probe", "eng/linux/Probe", "-p:Probe=native-arm64")
    );

    private static readonly Lazy<string> LazyTool = new(() =>
        Publish("tool", "Tft28.Ui.Cli", "-r", "linux-arm64", "--self-contained")
    );

    /// <summary>Whether the newest publish in the cache will do, whatever its sources were.</summary>
    public static bool MayBeStale { get; set; }

    public static string Probe => LazyProbe.Value;

    /// <summary>The tft28 tool, published as the docs say for a board with no .NET.</summary>
    public static string PublishedTool => LazyTool.Value;

    /// <summary>Publishes on another thread, to use the time in which the image is built.</summary>
    public static Task PublishAllAsync() => Task.Run(() => (Probe, PublishedTool));

    private static string Publish(string name, string project, params string[] arguments)
    {
        if (MayBeStale && Newest(name) is { } stale)
        {
            return stale;
        }

        // Apart from the checkout's own bin and obj, so that a build can run beside it.
        var build = $"build-{Host.KeyOf(Host.Checkout)}";
        var folder = Path.Combine(Host.Cache, $"{name}-{KeyOfSources(project)}");
        using var onlyBuilder = Host.Lock(build);
        if (!Directory.Exists(folder))
        {
            var output = Path.Combine(Host.Cache, build, name);
            string[] places = ["--artifacts-path", Path.Combine(Host.Cache, build), "--output", output];
            Host.Run("dotnet", ["publish", project, "-p:RunAnalyzers=false", .. places, .. arguments]);
            Host.Run("mv", "--no-clobber", "--no-target-directory", output, folder);
        }

        Directory.SetLastWriteTimeUtc(folder, TimeProvider.System.GetUtcNow().UtcDateTime);
        return folder;
    }

    private static string? Newest(string name) =>
        Directory.GetDirectories(Host.Cache, $"{name}-*").MaxBy(Directory.GetCreationTimeUtc);

    private static string KeyOfSources(string project)
    {
        var listing = Host.Run("git", ["ls-files", "-z", "-co", "--exclude-standard", "--", project, .. Sources]);
        var hashes = listing
            .Split('\0')
            .Where(File.Exists)
            .Order(StringComparer.Ordinal)
            .Select(file => $"{file} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(file)))}");
        return Host.KeyOf(Environment.Version + string.Join('\n', hashes));
    }
}
