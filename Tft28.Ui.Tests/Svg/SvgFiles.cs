namespace Tft28.Ui.Tests.Svg;

/// <summary>Our own pictures, written in the manner of each icon set and editor.</summary>
internal static class SvgFiles
{
    public const string MaterialSymbol = """
        <svg xmlns="http://www.w3.org/2000/svg" height="24px" viewBox="0 -960 960 960" width="24px" fill="#1f1f1f"><path
        d="M200-120q-80 0-80-80v-560q0-80 80-80h560q80 0 80 80v560q0 80-80 80H200Zm0-80h560v-400H200v400Z
        m80-80v-80h400v80Zm0-400h80v-80h-80v80Z"/></svg>
        """;

    public const string Lucide = """
        <svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24" fill="none"
          stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"
          class="lucide lucide-dial">
          <circle cx="12" cy="13" r="8" />
          <line x1="12" x2="15" y1="13" y2="10" />
          <polyline points="9 2 12 2 15 2" />
        </svg>
        """;

    public const string Tabler = """
        <!--
        tags: [exit, door]
        -->
        <svg  xmlns="http://www.w3.org/2000/svg"  width="24"  height="24"  viewBox="0 0 24 24"  fill="none"
          stroke="currentColor"  stroke-width="2"  stroke-linecap="round"  stroke-linejoin="round"
          class="icon icon-tabler">
          <path stroke="none" d="M0 0h24v24H0z" fill="none"/>
          <path d="M11 4h-5a2 2 0 0 0 -2 2v12a2 2 0 0 0 2 2h5" /><path d="M10 12h11m-4 -4l4 4l-4 4" />
        </svg>
        """;

    public const string Inkscape = """
        <?xml version="1.0" encoding="UTF-8" standalone="no"?>
        <!-- Created with Inkscape (http://www.inkscape.org/) -->
        <svg width="25.4mm" height="12.7mm" viewBox="0 0 25.4 12.7" version="1.1" id="svg5"
           sodipodi:docname="C:\a (1).svg"
           xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" xmlns:xlink="http://www.w3.org/1999/xlink"
           xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd" xmlns="http://www.w3.org/2000/svg"
           xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:svg="http://www.w3.org/2000/svg">
          <sodipodi:namedview id="view" inkscape:document-units="mm" />
          <metadata><rdf:RDF><rdf:Description rdf:resource="http://purl.org/dc/dcmitype/StillImage" /></rdf:RDF>
          </metadata>
          <defs id="defs2">
            <linearGradient id="a"><stop style="stop-color:#ffc040" offset="0" />
              <stop style="stop-color:#f03020" offset="1" />
            </linearGradient>
            <linearGradient inkscape:collect="always" xlink:href="#a" id="b" x1="0" y1="1" x2="0" y2="12"
               gradientUnits="userSpaceOnUse" />
          </defs>
          <g inkscape:label="Layer 1" inkscape:groupmode="layer" id="layer1">
            <circle style="fill:url(#b);stroke-width:0.264583" cx="6.35" cy="6.35" r="5.8" />
            <text xml:space="preserve" x="13" y="9" style="font-weight:bold;font-size:7px;font-family:'DejaVu Sans';
               -inkscape-font-specification:'DejaVu Sans, Bold';fill:currentColor"><tspan sodipodi:role="line" x="13"
               y="9">Hot</tspan></text>
          </g>
        </svg>
        """;

    public const string Illustrator = """
        <?xml version="1.0" encoding="iso-8859-1"?>
        <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
          <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">
          <!ENTITY ns_svg "http://www.w3.org/2000/svg">
        ]>
        <svg version="1.1" id="Layer_1" xmlns:i="&ns_ai;" xmlns="&ns_svg;" xmlns:xlink="http://www.w3.org/1999/xlink"
          x="0px" y="0px" viewBox="0 0 96 48" style="enable-background:new 0 0 96 48;" xml:space="preserve">
        <style type="text/css"><![CDATA[
          .st0{fill:#2080F8;}
          .st1,.st2{clip-path:url(#SVGID_2_);fill:#20C060;}
          .st3{fill:none;stroke:#F8F8F8;stroke-width:2;stroke-dasharray:4,3;}
        ]]></style>
        <switch>
          <foreignObject requiredExtensions="&ns_ai;" x="0" y="0" width="1" height="1"><i:pgfRef xlink:href="#pgf"/>
          </foreignObject>
          <g i:extraneous="self">
            <rect class="st0" width="96" height="48" rx="10"/>
            <defs><circle id="SVGID_1_" cx="24" cy="24" r="18"/></defs>
            <clipPath id="SVGID_2_"><use xlink:href="#SVGID_1_" style="overflow:visible;"/></clipPath>
            <rect class="st1" y="20" width="48" height="28"/>
            <path class="st3" d="M48,24h40"/>
          </g>
        </switch>
        <i:pgf id="pgf"><![CDATA[eJzs]]></i:pgf>
        </svg>
        """;

    public const string Figma = """
        <svg width="96" height="48" viewBox="0 0 96 48" fill="none" xmlns="http://www.w3.org/2000/svg">
        <g filter="url(#filter0_d_1_2)"><rect x="8" y="6" width="80" height="30" rx="15" fill="#8050F8"
          style="fill:#8050F8;fill:color(display-p3 0.5020 0.3137 0.9725);fill-opacity:1;"/></g>
        <mask id="mask0_1_2" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="10" y="8" width="26" height="26">
        <circle cx="23" cy="21" r="12" fill="#D9D9D9"/></mask>
        <g mask="url(#mask0_1_2)"><path fill-rule="evenodd" clip-rule="evenodd" d="M0 0H23V48H0V0Z" fill="white"/></g>
        <defs>
        <filter id="filter0_d_1_2" x="0" y="0" width="96" height="48" filterUnits="userSpaceOnUse"
          color-interpolation-filters="sRGB">
        <feFlood flood-opacity="0" result="BackgroundImageFix"/>
        <feColorMatrix in="SourceAlpha" type="matrix" values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0" result="hard"/>
        <feOffset dy="4"/><feGaussianBlur stdDeviation="3"/><feComposite in2="hard" operator="out"/>
        <feColorMatrix type="matrix" values="0 0 0 0 1 0 0 0 0 0.3 0 0 0 0 0.6 0 0 0 0.8 0"/>
        <feBlend mode="normal" in2="BackgroundImageFix" result="shadow"/>
        <feBlend mode="normal" in="SourceGraphic" in2="shadow" result="shape"/>
        </filter>
        </defs>
        </svg>
        """;

    public const string Square = """<rect width="24" height="24" fill="#f00"/>""";

    public static string Around(string content, string attributes = "viewBox='0 0 24 24'") =>
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' "
        + $"{attributes}>{content}</svg>";
}
