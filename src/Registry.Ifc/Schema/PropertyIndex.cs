using System.Buffers;
using System.Globalization;
using Registry.Ifc.Step;

namespace Registry.Ifc.Schema;

/// <summary>The property sets of objects. Names match in any letter case, and an object's own values hide its type's.</summary>
internal sealed class PropertyIndex(IfcModel model)
{
    private readonly Dictionary<Entity, PropertySet[]> known = [];

    public IReadOnlyList<PropertySet> SetsOf(Entity owner)
    {
        if (!known.TryGetValue(owner, out var sets))
        {
            var own = Read(model.Defines.To(owner));
            var ofType = Read(model.Types.To(owner).SelectMany(type => type[5].Entities));
            sets =
            [
                .. own.Select(set => set.Overriding(ofType.Find(set.HasNameOf))),
                .. ofType.Where(set => !own.Exists(set.HasNameOf)),
            ];
            known[owner] = sets;
        }

        return sets;
    }

    public IEnumerable<PropertySet> Sets(Entity owner, string set) => SetsOf(owner).Where(candidate => candidate.IsNamed(set));

    /// <summary>Authoring tools put a set on every object of a type, so one whose properties are all blank does not count.</summary>
    public bool Has(Entity owner, string set) => Sets(owner, set).Any(found => found.Properties.Count > 0);

    public string? Text(Entity owner, string set, params string[] names) =>
        Sets(owner, set).Select(found => found.Text(names)).FirstOrDefault(text => text is not null);

    public IEnumerable<string> Texts(Entity owner, string set, string name) =>
        Sets(owner, set).SelectMany(found => found.Values(name)).Select(value => value.Text!);

    private static List<PropertySet> Read(IEnumerable<Entity> definitions) =>
        [.. definitions.Where(set => set.Type == "IFCPROPERTYSET").Select(set => new PropertySet(set))];
}

/// <param name="entity">The set.</param>
/// <param name="ofType">The set of the same name on the object's type. It gives the properties that this one lacks or leaves blank.</param>
internal sealed class PropertySet(Entity entity, PropertySet? ofType = null)
{
    private static readonly SearchValues<char> Numbering = SearchValues.Create("0123456789_ ");

    private (string Name, StepValue Value)[]? properties;

    public Entity Entity => entity;

    public string Name { get; } = entity[2].Text ?? "";

    /// <summary>Single values, and each member of an enumerated or listed value.</summary>
    public IReadOnlyList<(string Name, StepValue Value)> Properties => properties ??= ReadProperties();

    public bool HasNameOf(PropertySet other) => Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase);

    public PropertySet Overriding(PropertySet? typeSet) => typeSet is null ? this : new(entity, typeSet);

    /// <summary>A number may follow the name, since an object cannot have two sets of one name but can have two mortgages.</summary>
    public bool IsNamed(string name) =>
        Name.StartsWith(name, StringComparison.OrdinalIgnoreCase) && !Name.AsSpan(name.Length).ContainsAnyExcept(Numbering);

    /// <summary>The values under any of these spellings.</summary>
    public IEnumerable<StepValue> Values(params string[] names) =>
        from name in names
        from property in Properties
        where property.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        select property.Value;

    public string? Text(params string[] names) => Values(names).Select(value => value.Text).FirstOrDefault();

    public double? Number(string name) => Text(name) switch
    {
        null => null,
        var text when double.TryParse(text, NumberStyles.Float, null, out var number) && double.IsFinite(number) => number,
        var text => throw entity.Fault($"{Name}.{name} is '{text}', which is not a number"),
    };

    /// <summary>A sum of money, a rank or an entitlement.</summary>
    public decimal? Amount(string name) => Text(name) switch
    {
        null => null,
        var text when decimal.TryParse(text, NumberStyles.Float, null, out var amount) && amount >= 0 => amount,
        var text => throw entity.Fault($"{Name}.{name} is '{text}', which is not a number from zero up"),
    };

    private (string Name, StepValue Value)[] ReadProperties()
    {
        (string Name, StepValue Value)[] own =
        [
            .. from property in entity[4].Entities
               where property.Type is "IFCPROPERTYSINGLEVALUE" or "IFCPROPERTYENUMERATEDVALUE" or "IFCPROPERTYLISTVALUE"
               from value in property[2].Kind == StepKind.List ? property[2].Items : [property[2]]
               where value.Text is not null
               select (property[0].Text ?? "", value),
        ];
        if (ofType is null)
        {
            return own;
        }

        var overridden = own.Select(property => property.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return [.. own, .. ofType.Properties.Where(property => !overridden.Contains(property.Name))];
    }
}
