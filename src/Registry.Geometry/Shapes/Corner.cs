namespace Registry.Geometry.Shapes;

/// <summary>A corner of an outline, with the side that leaves it.</summary>
/// <param name="X">Easting.</param>
/// <param name="Y">Northing.</param>
/// <param name="Bulge">
/// Zero for a straight side. For an arc, the tangent of a quarter of the angle that it sweeps, positive anticlockwise.
/// </param>
public readonly record struct Corner(double X, double Y, double Bulge = 0)
{
    public Point3 At(double height) => new(X, Y, height);
}
