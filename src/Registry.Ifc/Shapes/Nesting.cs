using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>The records that are being evaluated, one inside another. Refuses a cycle, and a chain that would exhaust the stack.</summary>
internal sealed class Nesting
{
    private readonly HashSet<Entity> open = [];

    public T Enter<T>(Entity entity, Func<T> evaluate)
    {
        if (open.Count >= IfcLimits.DeepestChain)
        {
            throw entity.Damage($"it is nested more than {IfcLimits.DeepestChain} records deep");
        }

        if (!open.Add(entity))
        {
            throw entity.Damage("it is defined in terms of itself");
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
