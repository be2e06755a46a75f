using System.Globalization;
using System.Xml.Linq;

namespace Registry.Formats.LandXml.Writing;

/// <summary>Builds LandXML 1.2 elements. An attribute or a property without a finite value is left out.</summary>
internal static class Markup
{
    public const string Namespace = "http://www.landxml.org/schema/LandXML-1.2";

    public static XElement Tag(string name, params (string Name, object? Value)[] attributes) =>
        new(XName.Get(name, Namespace), attributes.Where(HasValue).Select(each => new XAttribute(each.Name, Text(each.Value))));

    public static XElement With(this XElement element, params object?[] content)
    {
        element.Add(content);
        return element;
    }

    public static XElement? Feature(string code, params (string Label, object? Value)[] properties) => properties.Any(HasValue)
        ? Tag("Feature", ("code", code))
            .With(properties.Where(HasValue).Select(each => Tag("Property", ("label", each.Label), ("value", each.Value))))
        : null;

    /// <summary>XML has no way to write most control characters, so they become the replacement character.</summary>
    public static string Text(object? value) => string.Concat(Convert.ToString(value, CultureInfo.InvariantCulture)!.Select(letter =>
        letter is (< ' ' and not ('\t' or '\n' or '\r')) or '\uFFFE' or '\uFFFF' ? '\uFFFD' : letter));

    private static bool HasValue((string Name, object? Value) pair) =>
        pair.Value is double number ? double.IsFinite(number) : pair.Value is not null;
}
