namespace Tft28.Ui;

/// <summary>
/// A typeface with its fallbacks, the last of which is always the embedded font. Set it as <see cref="Theme.Font"/> or
/// <see cref="TextStyle.Font"/>. It is immutable, needs no disposing, and may be shared by screens on different
/// threads.
/// </summary>
public sealed class Font
{
    /// <summary>The largest font file, in bytes. All of it stays in memory.</summary>
    internal const int MaxBytes = 32 << 20;

    private static readonly Lazy<Font> Embedded = new(() =>
        new([LoadEmbedded("Inter-Regular.otf")], [LoadEmbedded("Inter-SemiBold.otf")])
    );

    private readonly FontFace[] _regular;
    private readonly FontFace[] _semiBold;

    private Font(FontFace[] regular, FontFace[] semiBold)
    {
        _regular = regular;
        _semiBold = semiBold;
    }

    /// <summary>The embedded subset of Inter: Latin, Greek, Cyrillic and the signs that instruments need.</summary>
    /// <remarks>
    /// It has every character that .NET's cultures of those scripts use in numbers, prices, dates and times.
    /// </remarks>
    public static Font Default => Embedded.Value;

    /// <summary>Whether there is nothing to fall back on.</summary>
    internal bool IsDefault => this == Default;

    /// <summary>Reads a TrueType or OpenType file; of a collection, the first font.</summary>
    /// <exception cref="IOException">The file is missing or cannot be read.</exception>
    /// <exception cref="InvalidDataException">It is not such a font, is damaged, or is larger than 32 MB.</exception>
    public static Font Load(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        path = Path.GetFullPath(path);
        using var stream = FontFile.Open(path);
        return Load(stream, path);
    }

    /// <summary>Reads a TrueType or OpenType font from the rest of a stream, which stays open.</summary>
    /// <param name="stream">The font's bytes, such as an embedded resource.</param>
    /// <param name="name">What errors call the font.</param>
    /// <exception cref="InvalidDataException">It is not such a font, is damaged, or is larger than 32 MB.</exception>
    public static Font Load(Stream stream, string name)
    {
        if (stream is null)
        {
            throw new ArgumentNullException(
                nameof(stream),
                $"There is no stream for the font {name}. If it is an embedded resource, check its name."
            );
        }

        return Load(FontFile.Read(stream, name), name);
    }

    /// <summary>Copies a TrueType or OpenType font from memory.</summary>
    /// <param name="bytes">The font's bytes.</param>
    /// <param name="name">What errors call the font.</param>
    /// <exception cref="InvalidDataException">It is not such a font, is damaged, or is larger than 32 MB.</exception>
    public static Font Load(ReadOnlySpan<byte> bytes, string name)
    {
        FontFace[] faces = [new(bytes, name)];
        return new(faces, faces);
    }

    /// <summary>
    /// This font, with another for the characters that it lacks. The height of a line is still this font's.
    /// </summary>
    public Font WithFallback(Font fallback)
    {
        ArgumentNullException.ThrowIfNull(fallback);
        return new([.. _regular.Union(fallback._regular)], [.. _semiBold.Union(fallback._semiBold)]);
    }

    /// <summary>
    /// This font, with another file for <see cref="FontWeight.SemiBold"/>. Without one, both weights look the same.
    /// </summary>
    public Font WithSemiBold(Font heavier)
    {
        ArgumentNullException.ThrowIfNull(heavier);
        return new(_regular, [.. heavier._semiBold.Union(_semiBold)]);
    }

    /// <summary>The names of the font and its fallbacks.</summary>
    public override string ToString() => string.Join(", ", _regular.Select(face => face.Name));

    internal FontFace FirstFace(FontWeight weight) => FacesOf(weight)[0];

    /// <summary>
    /// The face for a letter and its marks: the first that has them all, else the first that has the letter.
    /// </summary>
    internal FontFace FaceFor(ReadOnlySpan<char> grapheme, FontWeight weight)
    {
        if (IsDefault)
        {
            return FirstFace(weight);
        }

        var letter = grapheme[..grapheme.RuneAt(0).Utf16SequenceLength];
        return FaceCovering(grapheme, weight) ?? FaceCovering(letter, weight) ?? Default.FirstFace(weight);
    }

    private static FontFace LoadEmbedded(string name)
    {
        using var stream = typeof(Font).Assembly.GetManifestResourceStream(name)
            ?? throw new FileNotFoundException($"The embedded font {name} is missing.");
        return new(FontFile.Read(stream, name), name);
    }

    private FontFace[] FacesOf(FontWeight weight) => weight == FontWeight.SemiBold ? _semiBold : _regular;

    private FontFace? FaceCovering(ReadOnlySpan<char> text, FontWeight weight)
    {
        foreach (var face in FacesOf(weight))
        {
            if (face.Covers(text))
            {
                return face;
            }
        }

        return IsDefault ? null : Default.FaceCovering(text, weight);
    }
}
