using Registry.Geometry;
using Registry.Ifc.Schema;
using Registry.Ifc.Shapes;
using Registry.Ifc.Step;
using Registry.Model.Findings;
using Registry.Model.Messages;

namespace Registry.Ifc.Position;

/// <summary>
/// Where a model lies on the map, if its file really says. A site's latitude and longitude are never used:
/// most are an authoring tool's default.
/// </summary>
/// <param name="ToMap">From the model's metres to the map's, or null if the position is unknown.</param>
/// <param name="Srid">The EPSG code of that map.</param>
/// <param name="Findings">What was assumed or distrusted.</param>
internal sealed record Georeferencing(Frame? ToMap, int? Srid, IReadOnlyList<Finding> Findings)
{

    /// <summary>In metres: an offset this small is a default that nobody filled in.</summary>
    private const double MinRealOffset = 100;

    /// <summary>In metres: a model this far from its origin is drawn in map coordinates.</summary>
    private const double MinMapDistance = 10_000;

    /// <summary>Grid scale factors stay well within this of one. Any other scale is a change of units.</summary>
    private const double MaxGridScaleError = 0.01;

    private static readonly Message Remedy =
        $"give the position with {Mention.Option("origin")}, {Mention.Option("rotation")} and {Mention.Option("crs")}";

    public static Georeferencing Unknown { get; } = new(null, null, []);

    /// <param name="model">The file.</param>
    /// <param name="centre">The middle of what is being registered, in the model's metres.</param>
    public static Georeferencing Of(IfcModel model, Point3 centre)
    {
        try
        {
            var all = MapConversion.All(model)
                .ConvertAll(stated => (stated.Source, Meaning: Interpret(stated, model.Units.Length, centre)));
            var real = all.Where(one => one.Meaning.ToMap is not null).DistinctBy(one => (one.Meaning.ToMap, one.Meaning.Srid)).ToList();
            if (real.Count > 1)
            {
                throw real[1].Source.Fault("it disagrees with another map conversion in the file");
            }

            return real.Concat(all).Select(one => one.Meaning).FirstOrDefault() ?? Unknown;
        }
        catch (StepException fault) when (!fault.IsFatal)
        {
            throw fault.Advising(Remedy);
        }
    }

    private static Georeferencing Interpret(MapConversion stated, double projectUnit, Point3 centre)
    {
        var findings = new List<Finding>();
        var mapUnit = stated.MapUnit ?? GuessMapUnit(stated, projectUnit, findings);
        var offset = stated.Offset * mapUnit;
        var away = centre with { Z = 0 };
        var shift = offset with { Z = 0 };
        if (shift.Length < MinRealOffset && away.Length < MinMapDistance)
        {
            return Distrusted("puts the model at the origin of its CRS, which is a placeholder");
        }

        if (stated.HasMovedContext)
        {
            return Distrusted("starts from a coordinate system that is itself moved, which exporters mean in different ways");
        }

        if (away.Length >= MinMapDistance && away.DistanceTo(shift) < away.Length / 10)
        {
            throw stated.Source.Fault("the model is already in map coordinates, and this conversion would move it as far again");
        }

        var scale = GridScale(stated, mapUnit / projectUnit, findings);
        if (!(stated.XAxis.Length is > 1e-9 and < 1e100 && offset.Length < IfcLimits.MaxCoordinate)
            || stated.Factors.X != stated.Factors.Y || stated.Factors.DistanceTo(new(1, 1, 1)) > 2 * MaxGridScaleError)
        {
            throw stated.Source.Fault("its offset, direction or scale factors cannot be those of a building on a map");
        }

        if (stated.Srid is null)
        {
            findings.Add(Rules.Assumed.Warning(
                $"The file calls its CRS '{stated.CrsName}', which has no EPSG code: give one with {Mention.Option("crs")}."));
        }

        var x = stated.XAxis.Normalized() * (scale * stated.Factors.X);
        var y = Point3.Up.Cross(x);
        var z = Point3.Up * (scale * stated.Factors.Z);
        return new(new Frame(offset, x, y, z), stated.Srid, findings);
    }

    private static Georeferencing Distrusted(string why) =>
        new(null, null, [Rules.Assumed.Warning($"The file's map conversion {why}, so it is not used: {Remedy}.")]);

    // The schema says that the project's unit applies, but most exporters write metres regardless.
    private static double GuessMapUnit(MapConversion stated, double projectUnit, List<Finding> findings)
    {
        if (projectUnit == 1 || IsNearOne((stated.Scale ?? 1) / projectUnit))
        {
            return 1;
        }

        // In a project of millimetres or centimetres, offsets that are small enough to be metres on a map grid are taken for metres.
        var isMetres = projectUnit <= 0.01 && Math.Abs(stated.Offset.X) < 6.5e7 && Math.Abs(stated.Offset.Y) < 2e7;
        var unit = isMetres ? "metres" : $"the project's unit of {projectUnit} m";
        findings.Add(Rules.Assumed.Warning($"The file names no map unit, so its eastings and northings are read in {unit}."));
        return isMetres ? 1 : projectUnit;
    }

    // Scale should hold the change of units times any grid factor. Some exporters leave the former out, and some invert it.
    private static double GridScale(MapConversion stated, double unitRatio, List<Finding> findings)
    {
        var scale = stated.Scale ?? 1;
        if (IsNearOne(scale * unitRatio))
        {
            return Math.Round(scale * unitRatio, 12);
        }

        findings.Add(Rules.Assumed.Note("The map conversion's Scale does not match the file's units, so sizes follow the units."));
        if (IsNearOne(scale))
        {
            return scale;
        }

        if (IsNearOne(scale / unitRatio))
        {
            return unitRatio / scale;
        }

        throw stated.Source.Fault($"its Scale of {scale} fits neither the project's unit nor the map's");
    }

    private static bool IsNearOne(double factor) => Math.Abs(factor - 1) < MaxGridScaleError;
}
