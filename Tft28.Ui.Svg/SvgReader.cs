using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Tft28.Ui.Svg;

/// <summary>
/// Copies the parts of a file that make a still picture. Svg.Skia sees only the copy, which has no DTD, entity,
/// script, link, font, animation or editor's data.
/// </summary>
internal sealed class SvgReader
{
    private const int MaxBytes = 2 << 20;
    private const int MaxEntityCharacters = 100_000;
    private const int MaxElements = 5_000;
    private const int MaxAttributes = 200;
    private const int MaxDepth = 32;
    private const string XLink = "http://www.w3.org/1999/xlink";

    private static readonly XNamespace SvgNamespace = "http://www.w3.org/2000/svg";

    private static readonly string[] KeptElements = (
        "svg g a switch defs symbol use style image path rect circle ellipse line polyline polygon text tspan textPath "
        + "linearGradient radialGradient stop pattern clipPath mask marker filter"
    ).Split(' ');

    private readonly XmlReader _xml;
    private int _elements;
    private long _characters;

    private SvgReader(XmlReader xml) => _xml = xml;

    /// <summary>
    /// Illustrator defines entities in the file's own DTD, so that is parsed. Nothing resolves another.
    /// </summary>
    private static XmlReaderSettings Settings =>
        new()
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = null,
            MaxCharactersFromEntities = MaxEntityCharacters,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
        };

    public static XElement Read(Stream stream)
    {
        using var file = new MemoryStream();
        Span<byte> chunk = stackalloc byte[8192];
        for (var count = stream.Read(chunk); count > 0; count = stream.Read(chunk))
        {
            file.Write(chunk[..count]);
            RequireLength(file.Length);
        }

        // Editors on Windows declare its code pages, which .NET knows only once they are registered.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        file.Position = 0;
        return Read(() => XmlReader.Create(file, Settings));
    }

    public static XElement Read(string text)
    {
        RequireLength(text.Length);
        using var characters = new StringReader(text.TrimStart('\uFEFF').TrimStart());
        return Read(() => XmlReader.Create(characters, Settings));
    }

    private static XElement Read(Func<XmlReader> open)
    {
        try
        {
            using var xml = open();
            xml.MoveToContent();
            if (xml.LocalName != "svg" || !IsKept(xml))
            {
                throw SvgErrors.NotSvg();
            }

            return new SvgReader(xml).ReadElement();
        }
        catch (XmlException error)
            when (error.Message.Contains(nameof(Settings.MaxCharactersFromEntities), StringComparison.Ordinal))
        {
            throw SvgErrors.PastLimit($"entities of over {MaxEntityCharacters} characters");
        }
        catch (Exception error) when (error is XmlException or ArgumentException)
        {
            throw SvgErrors.Damaged(error);
        }
    }

    private static void RequireLength(long length)
    {
        if (length > MaxBytes)
        {
            throw SvgErrors.PastLimit($"over {MaxBytes >> 20} MB");
        }
    }

    /// <summary>What is meant for one language is left out, so that the machine's language changes nothing.</summary>
    private static bool IsKept(XmlReader xml)
    {
        var isSvg = xml.NamespaceURI.Length == 0 || xml.NamespaceURI == SvgNamespace.NamespaceName;
        var isKnown = KeptElements.Contains(xml.LocalName) || Filters.IsPrimitive(xml.LocalName);
        return isSvg && isKnown && xml.GetAttribute("systemLanguage") is null;
    }

    /// <summary>Reads from an element's start to its end, and stays there.</summary>
    private XElement ReadElement()
    {
        _elements++;
        if (_elements > MaxElements)
        {
            throw SvgErrors.PastLimit($"over {MaxElements} elements");
        }

        if (_xml.Depth >= MaxDepth)
        {
            throw SvgErrors.PastLimit($"elements nested over {MaxDepth} deep");
        }

        var element = new XElement(SvgNamespace + _xml.LocalName);
        ReadAttributes(element);
        if (_xml.IsEmptyElement)
        {
            return element;
        }

        _xml.Read();
        while (_xml.NodeType != XmlNodeType.EndElement)
        {
            ReadChild(element);
        }

        return element;
    }

    private void ReadChild(XElement parent)
    {
        if (_xml.NodeType == XmlNodeType.Element)
        {
            if (!IsKept(_xml))
            {
                _xml.Skip();
                return;
            }

            parent.Add(ReadElement());
        }
        else if (parent.Name.LocalName is "text" or "tspan" or "textPath" or "a" or "style")
        {
            parent.Add(new XText(ReadValue()));
        }

        _xml.Read();
    }

    private void ReadAttributes(XElement element)
    {
        if (_xml.AttributeCount > MaxAttributes)
        {
            throw SvgErrors.PastLimit($"an element with over {MaxAttributes} attributes");
        }

        for (var i = 0; i < _xml.AttributeCount; i++)
        {
            _xml.MoveToAttribute(i);
            if (KeptNameOfAttribute(element) is { } name)
            {
                element.SetAttributeValue(name, ReadValue());
            }
        }

        _xml.MoveToElement();
    }

    private XName? KeptNameOfAttribute(XElement element)
    {
        var name = _xml.LocalName;
        if (name == "href" && _xml.NamespaceURI is "" or XLink)
        {
            return element.Name.LocalName == "a" ? null : name;
        }

        if (_xml.Name == "xml:space")
        {
            return XNamespace.Xml + name;
        }

        var isHandler = name.StartsWith("on", StringComparison.OrdinalIgnoreCase);
        var isData = name.StartsWith("data-", StringComparison.Ordinal) || name is "aria-label" or "content";
        return _xml.NamespaceURI.Length > 0 || isHandler || isData ? null : name;
    }

    /// <summary>A DTD can give every element a long attribute, so the copy can outgrow the file.</summary>
    private string ReadValue()
    {
        var value = _xml.Value;
        _characters += value.Length;
        RequireLength(_characters);
        return value;
    }
}
