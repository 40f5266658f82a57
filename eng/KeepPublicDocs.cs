using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.Build.Framework;

/// <summary>A build task. It takes the members that users cannot call out of a library's XML documentation.</summary>
public sealed class KeepPublicDocs : Microsoft.Build.Utilities.Task
{
    /// <summary>The file that the compiler wrote.</summary>
    [Required]
    public string DocumentationFile { get; set; } = "";

    /// <summary>The library's PublicAPI.*.txt files.</summary>
    [Required]
    public string[] ApiLists { get; set; } = Array.Empty<string>();

    public override bool Execute()
    {
        var listed = new HashSet<string>(ApiLists.SelectMany(File.ReadAllLines).Select(KeyOfListed));
        var document = XDocument.Load(DocumentationFile, LoadOptions.PreserveWhitespace);
        var hidden = document.Descendants("member").Where(member => !listed.Contains(KeyOfDocumented(member))).ToList();
        foreach (var member in hidden)
        {
            member.NextNode?.Remove();
            member.Remove();
        }

        // A file that is left alone keeps its date, and so the next build stays incremental.
        if (hidden.Count > 0)
        {
            document.Save(DocumentationFile);
        }

        return true;
    }

    /// <summary>From a line such as <c>static Tft28.Ui.Page&lt;T&gt;.Close(T result) -> void</c>.</summary>
    private static string KeyOfListed(string line)
    {
        var symbol = Regex.Replace(
            line,
            @"^((static|abstract|virtual|override|sealed|const|readonly|required) )+| (->|=) [^)]*$| -> .*",
            ""
        );
        symbol = Regex.Replace(symbol, @"\.(get|set|init)$", "");
        symbol = Regex.Replace(symbol, @"\.((im|ex)plicit )?operator .*", "");
        symbol = Regex.Replace(symbol, @"\.this\[(.*)\]$", ".Item($1)");
        return KeyOf(WithoutNested(symbol, '<', '>'));
    }

    /// <summary>From a name such as <c>M:Tft28.Ui.Page`1.Close(`0)</c>.</summary>
    private static string KeyOfDocumented(XElement member)
    {
        var symbol = member.Attribute("name").Value.Substring("M:".Length);

        // Operators and extension members go by their type.
        symbol = Regex.Replace(symbol, @"\.(op_|<G>\$).*", "");
        symbol = Regex.Replace(symbol, @"`+\d+(?=[.(]|$)", "");
        symbol = Regex.Replace(symbol, @"(\w+)\.#ctor", "$1.$1");
        return KeyOf(WithoutNested(symbol, '{', '}'));
    }

    /// <summary>A symbol's full name, with the number of its parameters.</summary>
    private static string KeyOf(string symbol)
    {
        var start = symbol.IndexOf('(');
        if (start < 0)
        {
            return symbol;
        }

        var name = symbol.Substring(0, start);
        var parameters = WithoutNested(symbol.Substring(start + 1, symbol.Length - start - 2), '(', ')');
        return parameters.Length == 0 ? name : $"{name}/{parameters.Split(',').Length}";
    }

    private static string WithoutNested(string text, char open, char close)
    {
        var innermost = new Regex($@"\{open}[^\{open}\{close}]*\{close}");
        while (innermost.IsMatch(text))
        {
            text = innermost.Replace(text, "");
        }

        return text;
    }
}
