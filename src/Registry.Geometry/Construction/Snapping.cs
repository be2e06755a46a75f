namespace Registry.Geometry.Construction;

/// <summary>
/// How a constructed boundary is tidied. Sound shapes are not closed under union and difference: a solid that ends a
/// fraction of a millimetre inside another leaves a fin. So faces and nodes that nearly coincide are moved together.
/// </summary>
/// <param name="Distance">Faces this near to one plane lie in it.</param>
/// <param name="KeepsNodes">Whether a new node that lands by one of the operands' nodes becomes that node.</param>
internal readonly record struct Snapping(double Distance, bool KeepsNodes)
{
    private static readonly double[] DistancesInNodeTolerances = [1.5, 2.2, 0.01, 1, 3, 0.5];

    /// <summary>
    /// What to try, in order, until the result is sound. The first suits coordinates rounded to the node tolerance; the
    /// least suits a gently curved surface, whose neighbouring faces nearly share a plane but must not.
    /// </summary>
    public static Snapping[] Attempts(Tolerances tolerances)
    {
        var distances = DistancesInNodeTolerances.Select(factor => Math.Min(factor * tolerances.Node, tolerances.Thickness / 3));
        bool[] keepsNodes = [true, false];
        return [.. keepsNodes.SelectMany(_ => distances, (keeps, distance) => new Snapping(distance, keeps))];
    }
}
