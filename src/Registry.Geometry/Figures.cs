namespace Registry.Geometry;

/// <summary>Positions and sizes as messages give them.</summary>
public static class Figures
{
    public static string Place(Point3 point) =>
        double.IsFinite(point.Z) ? FormattableString.Invariant($"{PlaceInPlan(point)} H {Rounded(point.Z):0.000}") : PlaceInPlan(point);

    public static string PlaceInPlan(Point3 point) => FormattableString.Invariant($"E {Rounded(point.X):0.000} N {Rounded(point.Y):0.000}");

    public static string Length(double metres) =>
        metres < 0.9995 ? FormattableString.Invariant($"{metres * 1000:0.#} mm") : FormattableString.Invariant($"{metres:0.00} m");

    public static string Size(double area, double? volume) => volume is { } cubic ? $"{Figure(cubic)} m³" : $"{Figure(area)} m²";

    /// <summary>Two decimals, or two significant figures for a value under 0.1.</summary>
    private static string Figure(double value) => value.ToString(
        value is > 0 and < 0.1 ? $"F{Math.Min(9, 1 - (int)Math.Floor(Math.Log10(value)))}" : "F2",
        System.Globalization.CultureInfo.InvariantCulture);

    // Adding zero turns a negative zero into a plain one.
    private static double Rounded(double coordinate) => Math.Round(coordinate, 3) + 0.0;
}
