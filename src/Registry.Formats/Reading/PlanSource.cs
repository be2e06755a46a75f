using Registry.Formats.Json;

namespace Registry.Formats.Reading;

/// <summary>The content of a plan file, with what several readers need to know of it worked out once.</summary>
internal sealed class PlanSource(string fileName, ReadOnlyMemory<byte> content)
{
    public string FileName => fileName;

    public ReadOnlyMemory<byte> Content => content;

    /// <summary>Null if the file is blank.</summary>
    public char? FirstLetter => EncodedText.FirstLetterOf(content.Span);

    /// <summary>Whether it starts as JSON does, with an object or a comment.</summary>
    public bool StartsAsJson => FirstLetter is '{' or '/';

    /// <summary>The content as JSON, indexed on first use. Broken JSON is refused.</summary>
    public JsonText Json => field ??= new(new(content, fileName));

    /// <summary>The "type" of its first JSON object in lower case, or null if it has none or is not JSON.</summary>
    public string? JsonType => StartsAsJson ? Json.Roots.FirstOrDefault()?.Type : null;
}
