using System.Text;
using System.Xml.Linq;
using SkiaSharp;

namespace Tft28.Ui.Svg;

/// <summary>
/// A logo or an icon from an SVG file. Give it to an <c>Image</c>, or call <see cref="Drawing.ToIcon"/>. It never loads
/// another file or address, and runs no script. It is immutable, and needs no disposing.
/// </summary>
/// <remarks>
/// x64 and Arm64 rasterise it alike, except that a value in a gradient can, rarely, round one step of 255 the other
/// way.
/// </remarks>
public sealed class SvgPicture : Drawing
{
    private const int TrialSide = 64;

    /// <summary>
    /// The checked document. It is parsed again for each new size, because a parsed one is far larger.
    /// </summary>
    private readonly byte[] _document;

    private SvgPicture(byte[] document, Size size)
        : base(size) => _document = document;

    /// <summary>Reads a file.</summary>
    /// <exception cref="IOException">The file is missing or cannot be read.</exception>
    /// <exception cref="InvalidDataException">
    /// It is no SVG, is damaged or blank, refers to another file, or is past a limit.
    /// </exception>
    public static SvgPicture Load(string path)
    {
        using var file = File.OpenRead(path);
        try
        {
            return Load(file);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
    }

    /// <summary>Reads the rest of a stream, such as an embedded resource, and leaves it open.</summary>
    /// <exception cref="InvalidDataException">
    /// It is no SVG, is damaged or blank, refers to another file, or is past a limit.
    /// </exception>
    public static SvgPicture Load(Stream stream)
    {
        if (stream is null)
        {
            throw new ArgumentNullException(
                nameof(stream),
                "There is no stream for the SVG. If it is an embedded resource, check its name."
            );
        }

        return From(SvgReader.Read(stream));
    }

    /// <summary>Reads the text of a whole file, such as an icon set's site lets you copy.</summary>
    /// <exception cref="InvalidDataException">
    /// It is no SVG, is damaged or blank, refers to another file, or is past a limit.
    /// </exception>
    public static SvgPicture Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return From(SvgReader.Read(text));
    }

    /// <inheritdoc/>
    protected override void Draw(SKCanvas canvas, Color foreground) => SvgRenderer.Draw(_document, canvas, foreground);

    private static SvgPicture From(XElement root)
    {
        var styles = StyleSheets.Check(root);
        References.Check(root);
        ShapeCount.Check(root, styles);
        Filters.CheckKinds(root);
        Filters.CorrectColorMatrices(root);
        var box = Viewport.BoxOf(root) ?? SvgRenderer.BoundsOf(BytesOf(root));
        var size = Viewport.Normalize(root, box);
        Filters.CheckSizes(root, box);
        var picture = new SvgPicture(BytesOf(root), size);
        picture.RequireInk();
        return picture;
    }

    private static byte[] BytesOf(XElement root) =>
        Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting));

    /// <summary>Draws it once, so that a fault shows when it is loaded and not when it is first on a screen.</summary>
    private void RequireInk()
    {
        using var trial = new SKBitmap(TrialSide, TrialSide);
        using var canvas = new SKCanvas(trial);
        canvas.Clear();
        canvas.Scale((float)TrialSide / Size.Width, (float)TrialSide / Size.Height);
        Draw(canvas, Color.White);
        if (!trial.GetPixelSpan().ContainsAnyExcept((byte)0))
        {
            throw SvgErrors.Blank();
        }
    }
}
