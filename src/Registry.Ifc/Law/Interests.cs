using Registry.Ifc.Schema;
using Registry.Ifc.Step;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Ifc.Law;

/// <summary>What is held over one unit.</summary>
/// <param name="Holders">Those with the right that the unit exists for. A share is null where the file gives none.</param>
/// <param name="Encumbrances">Every other right, restriction and responsibility.</param>
internal sealed record Holdings(List<StatedMember> Holders, List<StatedEncumbrance> Encumbrances)
{
    /// <summary>What had to be assumed, each as the end of a sentence about the unit.</summary>
    public List<string> Assumptions { get; } = [];

    /// <summary>The terms of the holders' own rights, in words. The register has no dates for those.</summary>
    public List<string> Terms { get; } = [];
}

/// <summary>Reads rights, restrictions and responsibilities: zones that hold units, or property sets on a unit itself.</summary>
internal sealed class Interests(IfcModel model, Parties parties, Func<string, UnitId> unitId)
{
    public static bool IsInterest(IfcModel model, Entity entity) => ZoneInterest.IsCarriedBy(model, entity);

    public bool IsInterest(Entity entity) => IsInterest(model, entity);

    public List<ZoneInterest> CarriedBy(IEnumerable<Entity> zones) => [.. zones.SelectMany(zone => ZoneInterest.On(model, zone))];

    /// <summary>The zones of the interests that concern any of the objects that stand for a unit.</summary>
    public List<Entity> On(IEnumerable<Entity> subjects) =>
        [.. subjects.SelectMany(subject => IfcModel.Reachable(subject, model.Groups.To).Prepend(subject)).Distinct().Where(IsInterest)];

    /// <param name="subjects">The objects that stand for the unit.</param>
    /// <param name="interests">The interests over it.</param>
    /// <param name="isPrimary">If not, the unit is itself an easement or the like, and the right of that kind says who holds it.</param>
    public Holdings Read(IReadOnlyList<Entity> subjects, IEnumerable<ZoneInterest> interests, bool isPrimary)
    {
        var holdings = new Holdings([], []);
        var direct = DirectHolders(subjects, isPrimary, holdings.Assumptions);
        var interested = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var interest in interests)
        {
            var holders = interest.IsBesideRight ? [] : parties.HoldersOf(interest.Zone, except: []);
            if (interest.Kind is null || (!isPrimary && SaysWhoHolds(interest)))
            {
                if (holders.Count == 0 && direct.Count == 1)
                {
                    holders = direct;
                }

                AddHolders(holdings, interest, holders, isPrimary);
            }
            else
            {
                holdings.Encumbrances.Add(Encumbrance(interest, holders, holdings.Assumptions));
            }

            interested.UnionWith(holders.Select(holder => holder.Party));
        }

        // Where rights say who holds the unit, an actor assigned to it as well as to an interest in it is not a further holder.
        holdings.Holders.AddRange(holdings.Holders.Count == 0 ? direct : direct.FindAll(holder => !interested.Contains(holder.Party)));

        // Each room of a lot may carry the lot's one mortgage.
        var documented = subjects.SelectMany(model.Properties.SetsOf).SelectMany(StatedIn, (set, stated) => (set.Name, Stated: stated));
        holdings.Encumbrances.AddRange(documented.Distinct().Select(each => each.Stated));
        return holdings;
    }

    /// <summary>Whether an interest in a secondary unit is the one that the unit exists for, rather than a burden on it.</summary>
    private bool SaysWhoHolds(ZoneInterest interest) =>
        interest.Kind is not (EncumbranceKind.Mortgage or EncumbranceKind.Caveat or EncumbranceKind.Responsibility)
        && !interest.IsBesideRight && model.Properties.Text(interest.Zone, LegalSets.Interest, "Encumbers") != "T";

    private void AddHolders(Holdings holdings, ZoneInterest right, List<StatedMember> holders, bool isPrimary)
    {
        var title = right.Zone.Title;
        if (isPrimary && right.Term is { HasEnded: true } ended)
        {
            holdings.Assumptions.Add($"the term of {title}, {ended.Text}, has ended, so that ownership is left out");
            return;
        }

        holdings.Holders.AddRange(WithShares(right.Zone, holders, holdings.Assumptions));
        if (right.Term is { } term)
        {
            holdings.Terms.Add($"Term: {term.Text}");
            holdings.Assumptions.Add($"the term of {title}, {term.Text}, is kept only in the unit's description, and ends nothing");
        }

        if (isPrimary && holders.Count > 0 && right.Type is null)
        {
            holdings.Assumptions.Add($"{title} states no Type, so it is taken as ownership");
        }
    }

    /// <summary>Those who are assigned straight to the unit. A tenant counts as a holder only of a secondary unit.</summary>
    private List<StatedMember> DirectHolders(IReadOnlyList<Entity> subjects, bool isPrimary, List<string> assumptions)
    {
        var held = subjects.Where(subject => !IsInterest(subject)).ToList();
        var tenants = isPrimary ? held.SelectMany(parties.AssignedTo).Where(Parties.IsTenant).Distinct().ToList() : [];
        assumptions.AddRange(tenants.Select(tenant => $"{tenant.Title} is a tenant or an agent, so it is not taken as an owner"));
        return [.. held.SelectMany(subject => parties.HoldersOf(subject, except: tenants)).Distinct()];
    }

    // Several holders of one right divide its share: by their own shares if they state them, else equally.
    private List<StatedMember> WithShares(Entity right, List<StatedMember> holders, List<string> assumptions)
    {
        var share = ShareOf(right);
        if (share is not null && holders.Count > 1 && holders.Exists(holder => holder.Share is null))
        {
            assumptions.Add($"the {holders.Count} holders of {right.Title} do not all state shares, so it is divided equally");
        }

        if (share is null)
        {
            return holders;
        }

        return holders.ConvertAll(holder => holder with
        {
            Share = holders.Count == 1 ? share : share * (holder.Share ?? new(1, holders.Count)),
        });
    }

    private Share? ShareOf(Entity zone) => StatedShares.Of(Set(zone, LegalSets.Interest)) ?? StatedShares.Of(Set(zone, LegalSets.Rrr));

    /// <summary>Several holders hold one encumbrance together.</summary>
    private StatedEncumbrance Encumbrance(ZoneInterest interest, List<StatedMember> holders, List<string> assumptions)
    {
        var (zone, _, type, term) = interest;
        var kind = interest.Kind!.Value;
        var extra = Set(zone, LegalSets.Interest);
        var ownName = LegalSets.Code(type) == LegalSets.Code($"{kind}") ? null : type;
        var termInWords = term is { HasDates: false } ? term.Text : null;
        assumptions.AddRange(Doubts(interest));
        return new(kind, holders.FirstOrDefault()?.Party)
        {
            CoHolders = CoHolders(zone, holders, assumptions),
            Description = Joined([ownName, model.Properties.Text(zone, LegalSets.Rrr, "Description"), termInWords]),
            Rank = extra?.Amount("Rank") is { } rank ? (int)Math.Min(rank, int.MaxValue) : null,
            Amount = extra?.Amount("Amount"),
            Extent = extra?.Text("Extent"),
            From = term?.From,
            Until = term?.Until,
            Benefits = [.. model.Properties.Texts(zone, LegalSets.Interest, "Benefits").Select(unitId)],
        };
    }

    private List<StatedMember> CoHolders(Entity zone, List<StatedMember> holders, List<string> assumptions)
    {
        var listed = model.Properties.Texts(zone, LegalSets.Interest, "CoHolderShares").Select(Share.TryParse).ToList();
        if (listed.Count > 0)
        {
            return listed.Count == holders.Count - 1 && !listed.Contains(null)
                ? [.. holders.Skip(1).Zip(listed, (holder, share) => holder with { Share = share })]
                : throw zone.Fault($"{zone.Title} needs in CoHolderShares a share such as 1/3 for each holder but the first");
        }

        var shares = holders.Select(holder => holder.Share).OfType<Share>().ToList();
        if (shares.Count == holders.Count && Share.Sum(shares) == Share.Whole)
        {
            return [.. holders.Skip(1)];
        }

        if (holders.Count > 1 && shares.Count > 0)
        {
            assumptions.Add($"the shares of the {holders.Count} holders of {zone.Title} do not sum to one, so they hold it jointly");
        }

        return [.. holders.Skip(1).Select(holder => holder with { Share = null })];
    }

    /// <summary>Where the register will hold an encumbrance otherwise than the file states it.</summary>
    private IEnumerable<string> Doubts(ZoneInterest interest)
    {
        var title = interest.Zone.Title;
        if (interest.Term is { HasDates: false } term)
        {
            yield return $"the term of {title}, '{term.Text}', is not like 2030-01-01/2040-12-31, so it is kept in words and ends nothing";
        }

        if (interest.IsCalledLease && interest.Kind != EncumbranceKind.Lease)
        {
            yield return $"the {interest.Type} {title} has no last day, so it is not recorded as a lease";
        }

        if (interest is { IsBesideRight: true, Kind: EncumbranceKind.Mortgage or EncumbranceKind.Caveat })
        {
            yield return $"the actors of {title} hold its right, so its {interest.Type} has no holder: give that a zone of its own";
        }

        if (!interest.IsBesideRight && ShareOf(interest.Zone) is { } share && share < Share.Whole && share > Share.None)
        {
            yield return $"{title} states the share {share}, but is recorded over the whole unit";
        }
    }

    private IEnumerable<StatedEncumbrance> StatedIn(PropertySet set)
    {
        // Authoring tools put every set on every space, and leave most of them blank.
        if (set.IsNamed(LegalSets.Mortgage) && set.Properties.Count > 0)
        {
            yield return Documented(set, EncumbranceKind.Mortgage, prefix: "Mortgage", holder: "BankName");
        }
        else if (set.IsNamed(LegalSets.Caveat) && set.Properties.Count > 0)
        {
            yield return Documented(set, EncumbranceKind.Caveat, prefix: "Caveat", holder: "Caveator");
        }
    }

    private StatedEncumbrance Documented(PropertySet set, EncumbranceKind kind, string prefix, string holder) =>
        new(kind, parties.NameOf(set.Text(holder) ?? throw set.Entity.Fault($"{set.Name} has no {holder}"), set.Entity))
        {
            Description = set.Text(prefix + "Reference"),
            From = set.Text(prefix + "Date") is { } text
                ? Term.Date(text) ?? throw set.Entity.Fault($"{set.Name}.{prefix}Date is '{text}', which is not a date such as 2030-12-31")
                : null,
        };

    public static string? Joined(string?[] words) => string.Join("; ", words.OfType<string>()) is [_, ..] text ? text : null;

    private PropertySet? Set(Entity owner, string name) => model.Properties.Sets(owner, name).FirstOrDefault();
}
