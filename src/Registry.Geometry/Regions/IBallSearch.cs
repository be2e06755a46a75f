namespace Registry.Geometry.Regions;

/// <summary>A way to find room for a ball in a region.</summary>
internal interface IBallSearch
{
    /// <summary>How many radii a witness keeps from the boundary.</summary>
    const double Clearance = 1.004;

    /// <summary>The centre of a ball that fits. If one of 1.15 times the radius fits, some centre is always found.</summary>
    /// <param name="radius">Of the ball.</param>
    /// <param name="piece">Looks only in this connected piece of the region.</param>
    Point3? Find(double radius, Solid? piece = null);

    /// <summary>The shortest vector to a point of the region from its boundary. Boundary beyond the limit may be overlooked.</summary>
    Point3? VectorFromBoundary(Point3 point, double limit);
}
