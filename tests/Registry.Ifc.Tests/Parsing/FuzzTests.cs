using System.Text.RegularExpressions;
using Registry.Ifc.Samples;
using Registry.Ifc.Tests.Shapes;
using Registry.Ifc.Tests.Support;
using Registry.Model;
using static Registry.Ifc.Tests.Parsing.SyntaxTests;

namespace Registry.Ifc.Tests.Parsing;

/// <summary>Whatever is done to a file, it gives a plan that the rules can judge, or a refusal that names the file.</summary>
public sealed partial class FuzzTests
{
    private static readonly string[] Oddities =
        ["$", "*", "()", "0", "-1", "1E-9", "1E7", "1E300", "-2147483648", "''", ".T.", "((1,2),(3))", "X($)"];

    private static readonly Lazy<string> Tower = new(() =>
    {
        using var text = new StringWriter();
        SampleTower.Write(text, 2);
        return text.ToString();
    });

    [Fact]
    public void Changed_bytes() => Seeds.Run(150, random =>
    {
        var bytes = random.Next(5) == 0 ? Zipped(("a.ifc", Utf8(Tower.Value))) : Utf8(Tower.Value);
        for (var count = random.Next(1, 4); count > 0; count--)
        {
            bytes[random.Next(bytes.Length)] = random.Next(2) == 0 ? (byte)random.Next(256) : "'();,#$\\/*.09"u8[random.Next(13)];
        }

        Survive(() => IfcReader.Inspect(bytes, new("test.ifc")));
        Survive(() => Reading.Read(bytes));
    });

    [Fact]
    public void Changed_values_in_a_building() => Seeds.Run(16, random =>
    {
        var text = Mutated(Tower.Value, random, changes: 8);
        Survive(() => Reading.Read(text, boundary: random.GetItems<string>(["spaces", "interior", "median", "exterior"], 1)[0]).Judged());
    });

    [Fact]
    public void Changed_values_in_every_kind_of_shape()
    {
        var items = new[] { nameof(ExtrusionTests.A_sweep_has_its_volume), nameof(ExtrusionTests.A_profile_has_its_area) }
            .SelectMany(name => CasesOf<ExtrusionTests>(name)
            .Select(item => item.Contains("PROFILEDEF(") && !item.Contains("SOLID") ? ExtrusionTests.Extruded(item) : item))
            .Concat(CasesOf<CombinedShapeTests>(nameof(CombinedShapeTests.A_half_space_clips))
            .Select(half => CombinedShapeTests.Clipped(Sketch.Cube(), half)))
            .Concat(CasesOf<BoundaryShapeTests>(nameof(BoundaryShapeTests.Half_a_cylinder_has_half_the_volume))
            .Select(BoundaryShapeTests.HalfCylinder))
            .Concat(BoundaryShapeTests.Tetrahedra.Select(row => row.Data));
        var files = items.Select(item => Sketch.File(Sketch.Space(1, "A", item))).ToList();
        Seeds.Run(
            600, random => Survive(() => Reading.Read(Mutated(files[random.Next(files.Count)], random, changes: 1), "spaces").Judged()));
    }

    private static IEnumerable<string> CasesOf<T>(string test) => typeof(T).GetMethod(test) is { } method
        ? method.GetCustomAttributes(false).OfType<InlineDataAttribute>().Select(data => (string)data.Data[0]!)
        : [];

    /// <summary>Replaces values by odd ones, or by others from the file, which keeps it valid STEP.</summary>
    private static string Mutated(string text, Random random, int changes)
    {
        var values = Value().Matches(text);
        foreach (var value in Enumerable.Range(0, changes).Select(_ => values[random.Next(values.Count)])
            .Distinct().OrderByDescending(value => value.Index))
        {
            var alike = values.Where(other => other.Value.StartsWith('#') == value.Value.StartsWith('#')).ToList();
            var replacement = random.Next(4) == 0 ? Oddities[random.Next(Oddities.Length)] : alike[random.Next(alike.Count)].Value;
            text = text[..value.Index] + replacement + text[(value.Index + value.Length)..];
        }

        return text;
    }

    private static void Survive(Func<object> read)
    {
        try
        {
            read();
        }
        catch (InputException refusal)
        {
            Assert.StartsWith("test.ifc", refusal.Message);
        }
    }

    [GeneratedRegex(@"(?<=[(,])(#\d+|-?\d[\d.E-]*|\.[A-Z]+\.|'[^',]*')(?=[,)])")]
    private static partial Regex Value();
}
