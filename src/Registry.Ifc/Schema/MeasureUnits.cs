using Registry.Ifc.Step;

namespace Registry.Ifc.Schema;

/// <summary>The size of a file's units: metres, radians, square metres and cubic metres for each one of them.</summary>
internal sealed record MeasureUnits(double Length, double Angle, double? Area, double? Volume)
{
    public static MeasureUnits Of(Entity project)
    {
        var units = project[8].OptionalEntity?[0].Entities.Where(unit => unit.Type.Contains("SIUNIT") || IsConverted(unit)).ToArray() ?? [];
        double? SizeOfKind(string kind) => units.Where(unit => unit[1].Text == kind).Select(unit => (double?)Size(unit)).FirstOrDefault();

        return new(
            SizeOfKind("LENGTHUNIT") ?? throw project.Fault("the project declares no unit of length, so its size is unknown"),
            SizeOfKind("PLANEANGLEUNIT") ?? 1,
            SizeOfKind("AREAUNIT"),
            SizeOfKind("VOLUMEUNIT"));
    }

    /// <summary>A converted unit is as large as its factor says, whatever it is called.</summary>
    public static double Size(Entity unit)
    {
        var size = 1.0;
        var current = unit;
        for (var depth = 0; IsConverted(current); depth++)
        {
            if (depth >= IfcLimits.MaxChainDepth)
            {
                throw unit.Fault("the unit is defined by itself");
            }

            var measure = current[3].Entity;
            size *= measure[0].Number;
            current = measure[1].Entity;
        }

        var power = current[3].Text switch { "SQUARE_METRE" => 2, "CUBIC_METRE" => 3, _ => 1 };
        size *= Math.Pow(10, power * Exponent(current));
        return size is > 1e-20 and < 1e20 ? size : throw unit.Fault("the unit has no usable size");
    }

    private static bool IsConverted(Entity unit) => unit.Type.StartsWith("IFCCONVERSIONBASEDUNIT", StringComparison.Ordinal);

    private static int Exponent(Entity unit) => (unit.Type, unit[2].Text) switch
    {
        (not "IFCSIUNIT", _) => throw unit.Fault("the unit is not tied to an SI unit"),
        (_, null) => 0,
        (_, "KILO") => 3,
        (_, "HECTO") => 2,
        (_, "DECA") => 1,
        (_, "DECI") => -1,
        (_, "CENTI") => -2,
        (_, "MILLI") => -3,
        (_, "MICRO") => -6,
        (_, "NANO") => -9,
        (_, var prefix) => throw unit.Fault($"the prefix {prefix} does not suit a building"),
    };
}
