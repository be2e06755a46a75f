namespace Registry.Geometry.Indexes;

/// <summary>The numbers below a count, in groups that can be joined. A group is known by its least member.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] _parents = [.. Enumerable.Range(0, count)];

    public int GroupOf(int member)
    {
        while (_parents[member] != member)
        {
            member = _parents[member] = _parents[_parents[member]];
        }

        return member;
    }

    public void Join(int a, int b)
    {
        (a, b) = (GroupOf(a), GroupOf(b));
        _parents[Math.Max(a, b)] = Math.Min(a, b);
    }
}
