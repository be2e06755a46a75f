namespace Registry.Web.Tests.Released;

/// <summary>What a program offers to its callers, and what it requires of them, as one line of text for each fact.</summary>
internal sealed class PublicSurface
{
    private readonly HashSet<string> offers = [];
    private readonly HashSet<(string Offer, string Required)> requirements = [];

    public void Offer(string fact) => offers.Add(fact);

    /// <summary>Whoever uses <paramref name="offer"/>, such as a command, must give <paramref name="required"/>.</summary>
    public void Require(string offer, string required) => requirements.Add((offer, required));

    /// <summary>What a caller of <paramref name="released"/> would miss, or would now have to give.</summary>
    public List<string> BreaksOf(PublicSurface released)
    {
        var lost = released.offers.Except(offers).Select(fact => $"Lost: {fact}");
        var required = requirements.Except(released.requirements).Where(requirement => released.offers.Contains(requirement.Offer));
        return [.. lost, .. required.Select(requirement => $"Now required: {requirement.Offer} {requirement.Required}")];
    }
}
