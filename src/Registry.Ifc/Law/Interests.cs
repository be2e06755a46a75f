using System.Globalization;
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
}

/// <summary>Reads rights, restrictions and responsibilities: zones that hold units, or property sets on a unit itself.</summary>
internal sealed class Interests(IfcModel model, Parties parties, Func<string, UnitId> unitId)
{
    private static readonly string[] Sets = [LegalSets.Rrr, LegalSets.Right, LegalSets.Restriction, LegalSets.Responsibility];

    public static bool IsInterest(IfcModel model, Entity entity) => Sets.Any(set => model.Properties.Has(entity, set));

    public bool IsInterest(Entity entity) => IsInterest(model, entity);

    /// <summary>The kind of encumbrance, or null for ownership.</summary>
    public EncumbranceKind? KindOf(Entity interest)
    {
        var isRestriction = model.Properties.Has(interest, LegalSets.Restriction);
        var type = LegalSets.Code(TypeOf(interest));
        return type switch
        {
            _ when model.Properties.Has(interest, LegalSets.Responsibility) => EncumbranceKind.Responsibility,
            "mortgage" => EncumbranceKind.Mortgage,
            "caveat" => EncumbranceKind.Caveat,
            "lease" or "tenancy" or "license" or "licence" when Term(interest) is (not null, not null) => EncumbranceKind.Lease,
            "easement" or "servitude" or "servitudepartly" or "adminpublicservitude" => EncumbranceKind.Easement,
            _ when isRestriction || type == "covenant" => EncumbranceKind.Covenant,
            "" or "ownership" or "commonownership" or "ownershipassumed" or "freehold" => null,

            // Usufruct, grazing, a lease with no term and the like: somebody else's right to use the unit, kept under its own name.
            _ => EncumbranceKind.Easement,
        };
    }

    public string? TypeOf(Entity interest) =>
        Sets.Select(set => model.Properties.Text(interest, set, "Type")).LastOrDefault(type => type is not null);

    /// <summary>The interests that concern any of the objects that stand for a unit.</summary>
    public List<Entity> On(IEnumerable<Entity> subjects) =>
        [.. subjects.SelectMany(subject => IfcModel.Reachable(subject, model.Groups.To).Prepend(subject)).Distinct().Where(IsInterest)];

    /// <param name="subjects">The objects that stand for the unit.</param>
    /// <param name="interests">The interests over it.</param>
    /// <param name="isPrimary">If not, the unit is itself an easement or the like, and the right of that kind says who holds it.</param>
    public Holdings Read(IReadOnlyList<Entity> subjects, IEnumerable<Entity> interests, bool isPrimary)
    {
        var holdings = new Holdings([], []);
        var direct = DirectHolders(subjects, isPrimary, holdings.Assumptions);
        var interested = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var interest in interests)
        {
            var kind = KindOf(interest);
            var holders = parties.HoldersOf(interest, except: []);
            var isOwn = !isPrimary && kind is not (EncumbranceKind.Mortgage or EncumbranceKind.Caveat or EncumbranceKind.Responsibility)
                && model.Properties.Text(interest, LegalSets.Interest, "Encumbers") != "T";
            if (kind is null || isOwn)
            {
                if (holders.Count == 0 && direct.Count == 1)
                {
                    holders = direct;
                }

                holdings.Holders.AddRange(WithShares(interest, holders, holdings.Assumptions));
                if (isPrimary && holders.Count > 0 && TypeOf(interest) is null)
                {
                    holdings.Assumptions.Add($"{interest.Title} states no Type, so it is taken as ownership");
                }
            }
            else
            {
                holdings.Encumbrances.AddRange(
                    holders.Select(holder => holder.Party).DefaultIfEmpty().Select(party => Encumbrance(interest, kind.Value, party)));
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
        var share = StatedShares.Of(Set(right, LegalSets.Interest)) ?? StatedShares.Of(Set(right, LegalSets.Rrr));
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

    private StatedEncumbrance Encumbrance(Entity interest, EncumbranceKind kind, string? party)
    {
        var extra = Set(interest, LegalSets.Interest);
        var type = TypeOf(interest);
        var (from, until) = Term(interest);
        var time = from is null && until is null ? model.Properties.Text(interest, LegalSets.Rrr, "timeSpec") : null;
        var ownName = LegalSets.Code(type) == LegalSets.Code($"{kind}") ? null : type;
        string?[] words = [ownName, model.Properties.Text(interest, LegalSets.Rrr, "Description"), time];
        return new(kind, party)
        {
            Description = Joined(words),
            Rank = extra?.Amount("Rank") is { } rank ? (int)Math.Min(rank, int.MaxValue) : null,
            Amount = extra?.Amount("Amount"),
            From = from,
            Until = until,
            Benefits = [.. model.Properties.Texts(interest, LegalSets.Interest, "Benefits").Select(unitId)],
        };
    }

    private static IEnumerable<StatedEncumbrance> StatedIn(PropertySet set)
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

    private static StatedEncumbrance Documented(PropertySet set, EncumbranceKind kind, string prefix, string holder) =>
        new(kind, set.Text(holder) ?? throw set.Entity.Fault($"{set.Name} has no {holder}"))
        {
            Description = set.Text(prefix + "Reference"),
            From = set.Text(prefix + "Date") is { } text
                ? Date(text) ?? throw set.Entity.Fault($"{set.Name}.{prefix}Date is '{text}', which is not a date such as 2030-12-31")
                : null,
        };

    /// <summary>A timeSpec that is an ISO 8601 interval, with <c>..</c> for an open end.</summary>
    private (DateOnly? From, DateOnly? Until) Term(Entity interest) =>
        model.Properties.Text(interest, LegalSets.Rrr, "timeSpec")?.Split('/') is [var from, var until] && IsEnd(from) && IsEnd(until)
            ? (Date(from), Date(until))
            : default;

    private static bool IsEnd(string text) => text.Trim() is ".." or "" || Date(text) is not null;

    private static DateOnly? Date(string text) =>
        DateOnly.TryParseExact(text.Trim().Split('T')[0], "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;

    private static string? Joined(string?[] words) => string.Join("; ", words.OfType<string>()) is [_, ..] text ? text : null;

    private PropertySet? Set(Entity owner, string name) => model.Properties.Sets(owner, name).FirstOrDefault();
}
