namespace Registry.Formats.LandXml.Xml;

/// <summary>An XML element that ignores namespaces, letter case and stray white space. A blank attribute is an absent one.</summary>
internal sealed class LandXmlElement(string name, int line, KeyValuePair<string, string>[] attributes)
{
    private List<LandXmlElement>? children;

    public string Name => name;

    public int Line => line;

    public string Text { get; set; } = "";

    public IReadOnlyList<LandXmlElement> Children => children ?? (IReadOnlyList<LandXmlElement>)[];

    public string? this[string attribute] => Array.Find(attributes, each => Same(each.Key, attribute)).Value;

    public static bool Same(string? a, string? b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    public bool Is(string other) => Same(name, other);

    public bool Has(string attribute, string value) => Same(this[attribute], value);

    public void Add(LandXmlElement child)
    {
        children ??= [];
        children.Add(child);
    }

    public LandXmlElement? Child(string childName) => children?.Find(child => child.Is(childName));

    public IEnumerable<LandXmlElement> All(string childName) => Children.Where(child => child.Is(childName));

    /// <summary>Everything below, in the order of the file.</summary>
    public IEnumerable<LandXmlElement> Descendants()
    {
        var waiting = new Stack<LandXmlElement>(Children.Reverse());
        while (waiting.TryPop(out var next))
        {
            yield return next;
            for (var i = next.Children.Count - 1; i >= 0; i--)
            {
                waiting.Push(next.Children[i]);
            }
        }
    }
}
