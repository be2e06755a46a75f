using System.Text.Json;
using Registry.Formats.Reading;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Formats.Json;

/// <summary>The <c>plan</c> member, which JSON-FG and CityJSON share.</summary>
internal sealed class PlanHeader
{
    private static readonly string[] Known = ["id", "type", "surveyor", "extinguishes", "affects", "ownersCorporations", "parties"];

    private readonly string? statedId;

    private PlanHeader(JsonElement? header, PlanFormat format, ReadOptions options)
    {
        Options = options;
        statedId = header?.Member("id")?.Text("the plan's id");
        Plan = new(options.PlanIdOr(statedId), format, []);
        Plan = Plan with
        {
            Type = header?.Member("type")?.Text("the plan's type"),
            Surveyor = header?.Member("surveyor")?.Text("the surveyor"),
            Extinguishes = [.. (header?.Member("extinguishes")?.Texts("\"extinguishes\"") ?? []).Select(FullId).Distinct()],
            Affects = [.. (header?.Member("affects")?.Texts("\"affects\"") ?? []).Select(FullId).Distinct()],
            OwnersCorporations = header?.Member("ownersCorporations")?.Each("\"ownersCorporations\"", Corporation) ?? [],
            Parties = header?.Member("parties")?.Each("\"parties\"", JsonParties.Read) ?? [],
        };

        // A misspelt "extinguishes" must not turn a subdivision into a first registration.
        string[] unknown = [.. header?.EnumerateObject().Select(JsonValues.Key).Except(Known, StringComparer.OrdinalIgnoreCase) ?? []];
        if (unknown.Length > 0)
        {
            var message = $"The plan's members {Excerpt.Listed(unknown)} are not read; it may have {string.Join(", ", Known)}.";
            Plan = Plan with { Findings = [Rules.LeftOut.Warning(message)] };
        }
    }

    /// <summary>The plan, as yet without units.</summary>
    public Plan Plan { get; }

    public ReadOptions Options { get; }

    public string NameField => Options.NameField ?? "name";

    /// <summary>For a format that has no place for one.</summary>
    public static PlanHeader None(PlanFormat format, ReadOptions options) => new(null, format, options);

    public static PlanHeader Read(JsonText json, PlanFormat format, ReadOptions options) => json.Roots[0]["plan"] is { } slice
        ? json.Read(slice, header => new PlanHeader(header, format, options))
        : None(format, options);

    /// <summary>The name among these properties if it is one to leave out, found without reading the rest.</summary>
    public string? SkippedName(JsonElement? properties, string? otherwise = null) =>
        Options.Skip is { } skip && (NameIn(properties) ?? otherwise) is { } name && skip.IsMatch(name) ? name : null;

    public static UnitId FullId(string text) =>
        UnitId.TryParse(text) ?? throw new ValueException($"{Excerpt.Quoted(text)} is not a unit id such as 9/PS619178.");

    /// <summary>A bare name is one of this plan's units, and so is an id under the file's own plan number.</summary>
    public UnitId Resolve(string text) => UnitId.TryParse(text) switch
    {
        null => new(text, Plan.Id),
        var id when id.Plan.Equals(statedId, StringComparison.OrdinalIgnoreCase) => id with { Plan = Plan.Id },
        var id => id,
    };

    public UnitId[] ResolveAll(JsonElement? list, string what) => Array.ConvertAll(list?.Texts(what) ?? [], Resolve);

    private string? NameIn(JsonElement? properties) => properties?.Members("the properties")
        .Where(each => each.Key().Equals(NameField, StringComparison.OrdinalIgnoreCase))
        .Select(each => each.Value.Text("the name")).FirstOrDefault();

    private OwnersCorporation Corporation(JsonElement body) => new(
        body.Required("name").Text("a name") ?? throw new ValueException("an owners corporation needs a name."),
        ResolveAll(body.Member("commonProperty"), "\"commonProperty\""),
        body.Member("members")?.Each("\"members\"", member => new Membership(
            Resolve(member.Required("lot").Text("a lot") ?? throw new ValueException("a member needs a lot.")),
            (decimal)member.Required("entitlement").Number("an entitlement"),
            (decimal)member.Required("liability").Number("a liability"))) ?? []);
}
