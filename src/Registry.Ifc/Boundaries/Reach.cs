namespace Registry.Ifc.Boundaries;

/// <summary>How far from a room, in metres, an element is looked for. docs/ifc.md states these distances to users.</summary>
internal static class Reach
{
    /// <summary>Between a room and its wall: plaster or panelling that was not modelled.</summary>
    public const double Finish = 0.15;

    /// <summary>Between two leaves of one wall, or a wall and the room beyond it.</summary>
    public const double Cavity = 0.35;

    /// <summary>Between a room and the slab under it: a screed or a raised floor.</summary>
    public const double FloorVoid = 0.5;

    /// <summary>Between a room and the slab over it: the space above a suspended ceiling.</summary>
    public const double CeilingVoid = 1.5;

    /// <summary>How far past a slab a room may have been drawn, as when it is as high as its storey.</summary>
    public const double Overshoot = 0.3;

    /// <summary>The widest break between two slabs that is taken to be a wall passing through.</summary>
    public const double ThickestWall = 0.7;

    /// <summary>The most that can lie between two rooms that adjoin.</summary>
    public const double Furthest = 2.5;

    /// <summary>The tangent of the angle by which a face may turn from a room's and still run along it.</summary>
    public const double Parallel = 0.3;
}
