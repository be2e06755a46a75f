using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using Registry.Formats.Reading;
using Registry.Model;

namespace Registry.Formats.LandXml.Xml;

/// <summary>
/// Streams a LandXML file and keeps only its cadastral sections, so terrain, roads and pipes cost no memory.
/// A DTD is passed over: no entity is expanded and nothing is fetched.
/// </summary>
internal static partial class LandXmlParser
{
    private static readonly HashSet<string> KeptSections = new(StringComparer.OrdinalIgnoreCase)
    {
        "Units", "CoordinateSystem", "Application", "FeatureDictionary", "CgPoints", "Parcels", "Survey", "Monuments", "PlanFeatures",
    };

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
        IgnoreWhitespace = true,
    };

    public static LandXmlElement Read(EncodedText text)
    {
        var bytes = text.AsUtf8(DeclaredEncoding().Match(text.Opening) is { Success: true } match ? match.Groups[1].Value : null);

        // Blank lines before the declaration are not XML, but mail and editors add them.
        var start = bytes.Span.IndexOf((byte)'<');
        var linesBefore = bytes.Span[..start].Count((byte)'\n');
        using var letters = new StreamReader(EncodedText.StreamOver(bytes[start..]), Encoding.UTF8, false, bufferSize: 1 << 16);
        try
        {
            using var xml = XmlReader.Create(letters, Settings);
            return Build(xml, text.FileName, linesBefore);
        }
        catch (XmlException fault)
        {
            var cause = Excerpt.OneLine(fault.Message.Split(". Line ")[0].Split(". ")[0].TrimEnd('.'));
            var place = $"line {Math.Max(fault.LineNumber, 1) + linesBefore}";
            throw InputException.At(text.FileName, place, $"the XML is broken or cut short ({cause}).");
        }
    }

    private static LandXmlElement Build(XmlReader xml, string fileName, int linesBefore)
    {
        int Line() => ((IXmlLineInfo)xml).LineNumber + linesBefore;
        xml.MoveToContent();
        var root = new LandXmlElement(xml.LocalName, Line(), Attributes(xml));
        if (!root.Is("LandXML"))
        {
            throw InputException.At(fileName, $"line {Line()}", $"this XML is {Excerpt.Quoted(root.Name)}, not LandXML.");
        }

        var open = new LandXmlElement[Limits.MaxNesting + 1];
        var texts = new Dictionary<LandXmlElement, StringBuilder>();
        var isKept = false;
        open[0] = root;
        while (xml.Read())
        {
            if (xml.Depth > Limits.MaxNesting)
            {
                throw InputException.At(fileName, $"line {Line()}", $"elements are nested more than {Limits.MaxNesting} deep.");
            }

            if (xml.Depth == 1)
            {
                isKept = xml.NodeType == XmlNodeType.Element && KeptSections.Contains(xml.LocalName);
            }

            if (isKept && xml.NodeType == XmlNodeType.Element)
            {
                open[xml.Depth] = new(xml.LocalName, Line(), Attributes(xml));
                open[xml.Depth - 1].Add(open[xml.Depth]);
            }
            else if (isKept && xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                AddText(open[xml.Depth - 1], xml.Value, texts);
            }
        }

        foreach (var (element, text) in texts)
        {
            element.Text = text.ToString();
        }

        return root;
    }

    /// <summary>Text comes in several pieces only when comments interrupt it.</summary>
    private static void AddText(LandXmlElement element, string text, Dictionary<LandXmlElement, StringBuilder> interrupted)
    {
        if (element.Text.Length == 0)
        {
            element.Text = text;
        }
        else if (!interrupted.TryAdd(element, new(element.Text + text)))
        {
            interrupted[element].Append(text);
        }
    }

    private static KeyValuePair<string, string>[] Attributes(XmlReader xml)
    {
        var attributes = new List<KeyValuePair<string, string>>(xml.AttributeCount);
        while (xml.MoveToNextAttribute())
        {
            if (xml.Value.Trim() is { Length: > 0 } value)
            {
                attributes.Add(new(xml.LocalName, value));
            }
        }

        xml.MoveToElement();
        return [.. attributes];
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']\s*([\w.:-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex DeclaredEncoding();
}
