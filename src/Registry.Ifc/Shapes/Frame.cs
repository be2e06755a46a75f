using Registry.Geometry;

namespace Registry.Ifc.Shapes;

/// <summary>An affine map, given as the images of the origin and of the three unit vectors.</summary>
internal readonly record struct Frame(Point3 Origin, Point3 X, Point3 Y, Point3 Z)
{
    public static Frame Identity { get; } = Scaling(1);

    public bool IsMirrored => X.Cross(Y).Dot(Z) < 0;

    public double Scale => Math.Max(X.Length, Math.Max(Y.Length, Z.Length));

    /// <summary>Whether circles in the XY plane stay circles.</summary>
    public bool KeepsCircles => Math.Abs(X.Length - Y.Length) < 1e-9 * X.Length && Math.Abs(X.Dot(Y)) < 1e-9 * X.Dot(X);

    /// <summary>The frame <paramref name="inner"/>, which is given within <paramref name="outer"/>.</summary>
    public static Frame operator *(Frame outer, Frame inner) =>
        new(outer.Place(inner.Origin), outer.Turn(inner.X), outer.Turn(inner.Y), outer.Turn(inner.Z));

    public static Frame Scaling(double factor) => new(default, new(factor, 0, 0), new(0, factor, 0), new(0, 0, factor));

    /// <summary>Right-handed unit axes, with X as near to the given direction as is square to Z.</summary>
    public static Frame Along(Point3 origin, Point3 z, Point3? roughlyX = null)
    {
        Point3 SquareToZ(Point3 direction) => direction - (z * direction.Dot(z));

        var x = SquareToZ(roughlyX ?? new(1, 0, 0));
        var isUsable = x.Length > 1e-9;
        if (!isUsable)
        {
            x = SquareToZ(Math.Abs(z.X) < 0.5 ? new(1, 0, 0) : new(0, 1, 0));
        }

        x = x.Normalized();
        return new(origin, x, z.Cross(x), z);
    }

    public Point3 Place(Point3 point) => Origin + Turn(point);

    public Point3 Turn(Point3 vector) => (X * vector.X) + (Y * vector.Y) + (Z * vector.Z);

    /// <summary>The point that <see cref="Place"/> takes to this one.</summary>
    public Point3 Locate(Point3 point)
    {
        var offset = point - Origin;
        return new Point3(offset.Dot(Y.Cross(Z)), offset.Dot(Z.Cross(X)), offset.Dot(X.Cross(Y))) / X.Cross(Y).Dot(Z);
    }
}
