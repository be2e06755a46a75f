namespace Registry.Geometry.Construction;

/// <summary>No sound solid could be built. The message gives the cause; nothing unsound is ever returned instead.</summary>
public sealed class ConstructionException(string message, Point3 at) : Exception(message)
{
    public Point3 At => at;
}
