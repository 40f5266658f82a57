namespace Tft28.Ui.Linux;

/// <summary>The licence of one work that a program ships.</summary>
/// <param name="Name">The work's name.</param>
/// <param name="Read">Returns the whole text.</param>
internal sealed record License(string Name, Func<string> Read)
{
    private const string DotnetCopyright = "Copyright (c) .NET Foundation and Contributors";

    /// <summary>What the framework's packages put into a program.</summary>
    public static IReadOnlyList<License> OfFramework { get; } =
    [
        new("Tft28.Ui", () => Embedded("Tft28")),
        new(".NET", () => $"{Mit(DotnetCopyright)}\n\n{Embedded("DotnetParts")}"),
        new(".NET IoT", () => $"{Mit(DotnetCopyright)}\n\n{Embedded("GpioParts")}"),
        new("csFastFloat", () => Mit("Copyright (c) Carl Verret")),
        new("Inter", () => Embedded("Inter")),
        new("Material Icons", () => Embedded("Icons")),
        new("QRCoder", () => Embedded("QRCoder")),
        new("Sep", () => Mit("Copyright (c) nietras A/S")),
        new("SkiaSharp, HarfBuzzSharp", () => $"{Embedded("SkiaSharp")}\n\n{Embedded("SkiaParts")}"),
        new("SQLitePCLRaw", () => Apache("Copyright 2014-2024 SourceGear, LLC. SQLite is in the public domain.")),
        new("Svg.Skia, ExCSS", SvgLicenses),
        new("Tmds.DBus", () => Mit("Copyright (c) Tom Deseyn")),
        new("Unicode", () => Embedded("Unicode")),
    ];

    // These packages name a standard licence, and hold no text.
    private static string Mit(string copyright) =>
        $"MIT License\n\n{copyright}\n\n{From("Permission is hereby granted", Embedded("Tft28"))}";

    private static string Apache(string copyright) => $"{copyright}\n\n{From("Apache License", Embedded("Icons"))}";

    private static string SvgLicenses() =>
        string.Join(
            "\n\n",
            "Svg.Skia and ShimSkiaSharp",
            Mit("Copyright (c) Wiesław Šoltés"),
            "ExCSS",
            Mit("Copyright (c) Tyler Brinks"),
            "Svg.Custom, which is based on SVG.NET",
            "Copyright (c) Wiesław Šoltés and the SVG.NET contributors",
            Embedded("MsPl")
        );

    private static string From(string words, string text) => text[text.IndexOf(words, StringComparison.Ordinal)..];

    private static string Embedded(string name)
    {
        using var reader = new StreamReader(typeof(License).Assembly.GetManifestResourceStream($"license.{name}")!);
        return reader.ReadToEnd();
    }
}
