namespace Registry.Geometry.Indexes;

/// <summary>Union-find. The numbers below a count, in groups that can be joined. A group is known by its least member.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] _parents = [.. Enumerable.Range(0, count)];

    public int GroupOf(int member)
    {
        while (_parents[member] != member)
        {
            // Each member on the way is pointed at its grandparent, which shortens later searches.
            _parents[member] = _parents[_parents[member]];
            member = _parents[member];
        }

        return member;
    }

    public void Join(int a, int b)
    {
        var first = GroupOf(a);
        var second = GroupOf(b);
        _parents[Math.Max(first, second)] = Math.Min(first, second);
    }
}
