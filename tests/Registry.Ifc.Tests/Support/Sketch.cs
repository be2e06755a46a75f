using System.Text.RegularExpressions;

namespace Registry.Ifc.Tests.Support;

/// <summary>
/// Writes IFC by hand. A record in square brackets stands for a reference to it, and equal records are one;
/// <c>&lt;1,2,3&gt;</c> is a point and <c>&lt;~0,0,1&gt;</c> a direction. Records may also be numbered, below 1000.
/// </summary>
internal static partial class Sketch
{
    public const string Metre = "[IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)]";
    public const string Millimetre = "[IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)]";
    public const string Foot = $"[IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',[IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),{Metre})])]";
    public const string Origin = "[IFCAXIS2PLACEMENT3D(<0,0,0>,$,$)]";
    public const string Context = $"[IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,{Origin},$)]";

    /// <summary>A whole file, whose project is #999.</summary>
    public static string File(string records, string units = Metre, string schema = "IFC4")
    {
        var text = $"#999=IFCPROJECT('project',$,'Test',$,$,$,$,({Context}),[IFCUNITASSIGNMENT(({units}))]);\n{records}";
        text = Point()
            .Replace(text, point => $"[{(point.Groups[1].Length > 0 ? "IFCDIRECTION" : "IFCCARTESIANPOINT")}(({point.Groups[2]}))]");
        Dictionary<string, int> numbers = [];
        while (Innermost().IsMatch(text))
        {
            text = Innermost().Replace(text, record =>
            {
                numbers.TryAdd(record.Groups[1].Value, 1000 + numbers.Count);
                return $"#{numbers[record.Groups[1].Value]}";
            });
        }

        // A reference that stands alone only asked for its record to exist.
        var data = Bare().Replace(text, "") + string.Concat(numbers.Select(record => $"\n#{record.Value}={record.Key};"));
        return $"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('{schema}'));\nENDSEC;\nDATA;\n{data}\nENDSEC;\nEND-ISO-10303-21;\n";
    }

    public static string Shape(string items, string name = "Body", string kind = "SolidModel") =>
        $"[IFCPRODUCTDEFINITIONSHAPE($,$,([IFCSHAPEREPRESENTATION({Context},'{name}','{kind}',({items}))]))]";

    /// <summary>The record of a space, by default a cube of 2 m that stands by itself.</summary>
    public static string Space(int id, string name, string? items = null, string placement = "$") =>
        $"#{id}=IFCSPACE('space{id}',$,'{name}',$,$,{placement},{Shape(items ?? Cube(3 * (id - 1)))},$,.ELEMENT.,$,$);\n";

    public static string Cube(double x = 0, double size = 2) => $"[IFCBLOCK([IFCAXIS2PLACEMENT3D(<{x},0,0>,$,$)],{size},{size},{size})]";

    public static string Zone(int id, string name, string members, string type = "") =>
        $"#{id}=IFCZONE('zone{id}',$,'{name}',$,'{type}',$);\n" + Members(id, members);

    public static string Members(int group, string members) => $"[IFCRELASSIGNSTOGROUP('m',$,$,$,({members}),$,#{group})]\n";

    /// <summary>A property set, from pairs such as <c>Type='ownership'</c> or <c>Share=0.5</c>.</summary>
    public static string Set(int owner, string name, params string[] properties)
    {
        var values = properties.Select(property => property.Split('=', 2))
            .Select(pair => $"[IFCPROPERTYSINGLEVALUE('{pair[0]}',$,{(pair[1][0] == '\'' ? "IFCLABEL" : "IFCREAL")}({pair[1]}),$)]");
        return $"[IFCRELDEFINESBYPROPERTIES('d',$,$,$,(#{owner}),[IFCPROPERTYSET('s',$,'{name}',$,({string.Join(',', values)}))])]\n";
    }

    [GeneratedRegex("<(~?)([^<>]*)>")]
    private static partial Regex Point();

    [GeneratedRegex(@"\[([^\[\]]*)\]")]
    private static partial Regex Innermost();

    [GeneratedRegex(@"^\s*#\d+$", RegexOptions.Multiline)]
    private static partial Regex Bare();
}
