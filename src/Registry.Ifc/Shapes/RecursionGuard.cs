using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>The records that are being evaluated, one inside another. Refuses a cycle, and a chain that would exhaust the stack.</summary>
internal sealed class RecursionGuard
{
    private readonly HashSet<Entity> open = [];

    public T Enter<T>(Entity entity, Func<T> evaluate)
    {
        if (open.Count >= IfcLimits.MaxChainDepth)
        {
            throw entity.FatalFault($"it is nested more than {IfcLimits.MaxChainDepth} records deep");
        }

        if (!open.Add(entity))
        {
            throw entity.FatalFault("it is defined in terms of itself");
        }

        try
        {
            entity.File.Spend(entity, 10);
            return evaluate();
        }
        finally
        {
            open.Remove(entity);
        }
    }
}
