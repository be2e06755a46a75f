using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Model;

namespace Registry.Formats.LandXml;

/// <summary>A position in metres, easting first, with the name of its CgPoint if it has one.</summary>
internal readonly record struct DrawnPoint(Point3 At, bool HasHeight, string? Name);

/// <summary>Reads positions, which LandXML writes northing first, inline or by reference to a CgPoint.</summary>
internal sealed class PointReader(LandXmlFile file)
{
    private const int MaxReferenceDepth = 8;
    private const double MetresInADegree = 111_195;

    private readonly NameIndex<LandXmlElement> named = new(file.All("CgPoint"), point => point["name"]);
    private readonly Dictionary<string, DrawnPoint> known = [];

    public bool Exists(string? name) => named[name].Length > 0;

    /// <summary>Where an element is. Its own text wins over its reference.</summary>
    public DrawnPoint Of(LandXmlElement element, int references = 0)
    {
        var name = element.Is("CgPoint") ? element["name"] : named[element["pntRef"]].FirstOrDefault()?["name"];
        if (element.Text.AsSpan().IsWhiteSpace())
        {
            return element["pntRef"] is { } reference && references < MaxReferenceDepth
                ? Named(reference, element, references + 1)
                : throw file.Fault(element, $"{(name is null ? element.Name : $"point {Excerpt.Quoted(name)}")} has no coordinates.");
        }

        return Numbers(element) is { Length: 2 or 3 } numbers
            ? At(numbers) with { Name = name }
            : throw file.Fault(element, $"{Excerpt.Quoted(element.Text.Trim())} must be a northing, an easting and perhaps a height.");
    }

    public DrawnPoint Named(string name, LandXmlElement user, int references = 0)
    {
        if (known.TryGetValue(name, out var station))
        {
            return station;
        }

        station = named[name].Select(point => Of(point, references)).DistinctBy(each => each.At).Take(2).ToArray() switch
        {
            [var only] => only,
            [] => throw file.Fault(user, $"there is no point {Excerpt.Quoted(name)}."),
            _ => throw file.Fault(user, $"several points are named {Excerpt.Quoted(name)}, in different places."),
        };
        known[name] = station;
        return station;
    }

    /// <summary>For a point that no boundary needs: null, with a warning, if it cannot be read.</summary>
    public DrawnPoint? TryOf(LandXmlElement element)
    {
        try
        {
            return Of(element);
        }
        catch (InputException fault)
        {
            file.Report("VR001", fault.Message);
            return null;
        }
    }

    /// <summary>The points of a PntList2D or PntList3D.</summary>
    public DrawnPoint[] Listed(LandXmlElement list, int dimensions) => Numbers(list) is var numbers && numbers.Length % dimensions == 0
        ? [.. numbers.Chunk(dimensions).Select(At)]
        : throw file.Fault(list, $"{list.Name} needs {dimensions} numbers for each point, but has {numbers.Length} in all.");

    /// <summary>The step from one position to another in metres, also when positions are in degrees.</summary>
    public Point3 Between(Point3 from, Point3 to)
    {
        var step = to - from;
        return file.IsGeographic
            ? new(step.X * MetresInADegree * Math.Cos(double.DegreesToRadians(from.Y)), step.Y * MetresInADegree, step.Z)
            : step;
    }

    private DrawnPoint At(double[] numbers)
    {
        var scale = file.IsGeographic ? 1 : file.Units.Length;
        var height = numbers.ElementAtOrDefault(2) * file.Units.Height;
        return new(new(numbers[1] * scale, numbers[0] * scale, height), HasHeight: numbers.Length > 2, Name: null);
    }

    private double[] Numbers(LandXmlElement element) => Array.ConvertAll(
        element.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
        word => LandXmlUnits.Number(word)
            ?? throw file.Fault(element, $"{Excerpt.Quoted(word)} is not a coordinate: write a number with a decimal point."));
}
