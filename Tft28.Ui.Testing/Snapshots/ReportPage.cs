using System.Net;

namespace Tft28.Ui.Testing;

/// <summary>The HTML of the report. It needs no other file and runs no script.</summary>
internal static class ReportPage
{
    private const int MaxRows = 400;
    private const string UpdateSetting = $"{SnapshotLocation.UpdateVariable}=1";
    private const string SecurityPolicy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

    private const string SizeChooser = """
        <div>
        <label><input type="radio" name="size" id="fit" checked> Fit</label>
        <label><input type="radio" name="size"> Full size</label>
        <label><input type="radio" name="size" id="double"> Double size</label>
        </div>
        """;

    private const string Style = """
        :root { color-scheme: light dark; --line: light-dark(#d9dde3, #323842); --muted: light-dark(#5b6472, #9aa4b2) }
        body {
          margin: 0 auto; padding: 24px; max-width: 1560px; font: 15px/1.45 system-ui, sans-serif;
          background: light-dark(#f4f5f7, #14171c);
        }
        header { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 8px 24px }
        h1 { margin: 0; font-size: 24px }
        h2 { margin: 0; font-size: 17px; overflow-wrap: anywhere }
        p { margin: 2px 0 12px; color: var(--muted); overflow-wrap: anywhere }
        code, td { font: 13px/1.6 ui-monospace, monospace }
        nav { display: flex; flex-wrap: wrap; gap: 4px 20px; overflow-wrap: anywhere }
        a { color: light-dark(#0b5cd5, #7db3ff); text-decoration: none }
        a:hover { text-decoration: underline }
        section {
          margin-top: 16px; padding: 16px 18px 12px; border: 1px solid var(--line); border-radius: 10px;
          background: light-dark(#fff, #1c2027);
        }
        section > p:last-child { margin: 8px 0 0; font-size: 12px }
        .pictures { display: flex; gap: 10px; overflow-x: auto }
        figure { margin: 0; flex: none }
        label { margin-left: 12px; white-space: nowrap }
        figcaption, th {
          padding: 0 0 4px; color: var(--muted); font-size: 12px; font-weight: 600; letter-spacing: .04em;
          text-align: left; text-transform: uppercase;
        }
        figure > div { position: relative; overflow: hidden; border: 1px solid var(--line) }
        img { display: block; image-rendering: pixelated }
        :has(#fit:checked) figure { flex: 0 1 auto; min-width: 0 }
        :has(#fit:checked) :is(img, .none) { max-width: 100%; image-rendering: auto }
        :has(#double:checked) figure > div { zoom: 2 }
        .bounds { position: absolute; outline: 1px solid #ffd400; outline-offset: 3px }
        .none { display: grid; place-items: center; border-style: dashed; color: var(--muted) }
        table { width: 100%; table-layout: fixed; border-collapse: collapse }
        td {
          padding: 0 8px 0 22px; white-space: pre-wrap; overflow-wrap: anywhere; vertical-align: top;
          position: relative;
        }
        td + td { border-left: 1px solid var(--line) }
        td::before { position: absolute; left: 7px }
        .old { background: light-dark(#ffe5e5, #4a2226) }
        .new { background: light-dark(#dcf7e1, #1d3d28) }
        .old::before { content: "−" }
        .new::before { content: "+" }
        """;

    public static string Document(IReadOnlyList<(string Title, string Section)> entries)
    {
        var heading = entries.Count switch
        {
            0 => "No snapshot is failing",
            1 => "1 snapshot is failing",
            var count => $"{count} snapshots are failing",
        };
        var links = entries.Select((entry, i) => $"<a href=\"#s{i}\">{Encode(entry.Title)}</a>");
        var overview =
            entries.Count == 0
                ? ""
                : $"""
                    <p>To accept what the screens show, run the tests with <code>{UpdateSetting}</code>.</p>
                    <nav>{string.Concat(links)}</nav>
                    """;
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{SecurityPolicy}">
            <meta name="viewport" content="width=device-width">
            <title>{heading}</title>
            <style>{Style}</style>
            <header><h1>{heading}</h1>{(entries.Count == 0 ? "" : SizeChooser)}</header>
            {overview}
            {string.Join('\n', entries.Select((entry, i) => $"<section id=\"s{i}\">{entry.Section}</section>"))}
            </html>
            """;
    }

    public static string Section(string accepted, string problem, string comparison) =>
        $"<h2>{Encode(Path.GetFileName(accepted))}</h2>"
        + $"<p>It {Encode(problem)}.</p>{comparison}<p>{Encode(accepted)}</p>";

    public static string Pictures(Snapshot? expected, Snapshot actual, Snapshot? difference, Rect bounds)
    {
        var figures = Figure("Expected", expected, actual.Size) + Figure("Actual", actual, actual.Size);
        if (difference is not null)
        {
            figures += Figure("Difference", difference, actual.Size, Outline(bounds, actual.Size));
        }

        return $"<div class=\"pictures\">{figures}</div>";
    }

    public static string Lines(LineDiff diff)
    {
        var rows = diff.Parts.SelectMany(Rows).ToList();
        var rest = rows.Count > MaxRows ? $"<tr><td colspan=\"2\">and {rows.Count - MaxRows} more lines</td></tr>" : "";
        return $"<table><tr><th>Expected</th><th>Actual</th></tr>{string.Concat(rows.Take(MaxRows))}{rest}</table>";
    }

    private static string Figure(string caption, Snapshot? picture, Size size, string overlay = "")
    {
        string content;
        if (picture is null)
        {
            var style = $"width:{size.Width}px;aspect-ratio:{size.Width}/{size.Height}";
            content = $"<div class=\"none\" style=\"{style}\">No picture</div>";
        }
        else
        {
            var png = Convert.ToBase64String(picture.ToPng());
            content = $"<div><img alt=\"{caption}\" src=\"data:image/png;base64,{png}\">{overlay}</div>";
        }

        return $"<figure><figcaption>{caption}</figcaption>{content}</figure>";
    }

    /// <summary>A frame around the pixels that differ, in percent so that it follows the picture's zoom.</summary>
    private static string Outline(Rect bounds, Size size)
    {
        var across = 100.0 / size.Width;
        var down = 100.0 / size.Height;
        var position = FormattableString.Invariant($"left:{bounds.X * across:F3}%;top:{bounds.Y * down:F3}%");
        var extent = FormattableString.Invariant(
            $"width:{bounds.Width * across:F3}%;height:{bounds.Height * down:F3}%"
        );
        return $"<span class=\"bounds\" style=\"{position};{extent}\"></span>";
    }

    private static IEnumerable<string> Rows(LineDiff.Part part)
    {
        for (var i = 0; i < Math.Max(part.Expected.Length, part.Actual.Length); i++)
        {
            yield return $"<tr>{Cell(part, part.Expected, i, "old")}{Cell(part, part.Actual, i, "new")}</tr>";
        }
    }

    private static string Cell(LineDiff.Part part, string[] lines, int index, string changedClass)
    {
        if (index >= lines.Length)
        {
            return "<td></td>";
        }

        var attribute = part.IsChanged ? $" class=\"{changedClass}\"" : "";
        return $"<td{attribute}>{Encode(lines[index])}</td>";
    }

    private static string Encode(string text) => WebUtility.HtmlEncode(text);
}
