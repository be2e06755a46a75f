using System.Text.Json;
using Registry.Formats.Reading;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Formats.Json;

/// <summary>What a feature's properties, or a city object's attributes, say about a unit.</summary>
internal sealed class UnitProperties
{
    private static readonly PlanUnit Blank = new("", UnitClass.Lot, []);

    private List<string>? unread;

    /// <param name="properties">The object, if there is one.</param>
    /// <param name="header">Resolves the names of other units.</param>
    /// <param name="isForeign">City models and GIS layers may have a <c>class</c> or a <c>level</c> that means something else.</param>
    public UnitProperties(JsonElement? properties, PlanHeader header, bool isForeign)
    {
        if (properties is null)
        {
            return;
        }

        var seen = new List<string>();
        foreach (var property in properties.Value.Members("the properties"))
        {
            var name = property.Key();
            var value = property.Value;
            var key = name.Equals(header.NameField, StringComparison.OrdinalIgnoreCase) ? "name" : KeyOf(name);
            if (IsList(key))
            {
                value = ListsInText.AsList(value, name);
            }

            if (value.ValueKind == JsonValueKind.Null)
            {
                continue;
            }

            var isKnown = (isForeign && TakeForeign(key, value)) || Take(key, value, header);
            if (!isKnown)
            {
                unread ??= [];
                unread.Add(name);
                continue;
            }

            if (seen.Contains(key))
            {
                throw new ValueException($"the property \"{key}\" appears twice.");
            }

            seen.Add(key);
            if (key is "owners" or "encumbrances")
            {
                unread ??= [];
                unread.AddRange(JsonRights.Unread(value, areOwners: key == "owners").Select(member => $"{name}.{member}"));
            }
        }
    }

    /// <summary>Empty if none is given.</summary>
    public string Name { get; private set; } = "";

    /// <summary>The unit without its name and its parts.</summary>
    public PlanUnit Unit { get; private set; } = Blank;

    /// <summary>Features that share a name and each have a part label are the parts of one unit.</summary>
    public string? Part { get; private set; }

    public PartKind Kind { get; private set; }

    public double? Lower { get; private set; }

    public double? Upper { get; private set; }

    public OpenEnds Open { get; private set; }

    /// <summary>Set when the feature draws a parent rather than a new unit.</summary>
    public UnitId? OutlineOf { get; private set; }

    /// <summary>A class or level that is not one of the register's.</summary>
    public string? Foreign { get; private set; }

    public IReadOnlyList<string> Unread => unread ?? (IReadOnlyList<string>)[];

    /// <summary>Shapes that were read by themselves, with the heights and the open ends that these properties give them.</summary>
    public Shape[] WithHeights(Shape[] shapes)
    {
        if (Lower is null && Upper is null && Open.IsClosed)
        {
            return shapes;
        }

        return Array.ConvertAll(shapes, shape =>
            Open.Reopened(shape is Prism prism ? prism with { Lower = Lower ?? prism.Lower, Upper = Upper ?? prism.Upper } : shape));
    }

    /// <summary>A Shapefile cuts the names of fields to ten letters. <c>name</c> is not read if another field was chosen.</summary>
    private static string KeyOf(string property) => property.ToLowerInvariant() switch
    {
        "name" => "",
        "accessoryt" => "accessoryto",
        "descriptio" => "description",
        "encumbranc" => "encumbrances",
        "footprinto" => "footprintonly",
        "parenttitl" => "parenttitles",
        "statedvolu" => "statedvolume",
        var whole => whole,
    };

    private static bool IsList(string key) =>
        key is "owners" or "encumbrances" or "titles" or "parenttitles" or "benefits" or "burdens" or "accessoryto";

    private static Level? TryLevel(string? text) => text?.ToLowerInvariant() switch
    {
        null or "base" => Level.Base,
        "stratum" => Level.Stratum,
        _ => null,
    };

    private static UnitClass? TryClass(string? text) => text is null ? UnitClass.Lot : UnitClass.TryParse(text);

    /// <summary>Whether a property has one of the register's names but another meaning, and so is passed over.</summary>
    private bool TakeForeign(string key, JsonElement value)
    {
        if (key is not ("class" or "level"))
        {
            return key == "address" && value.ValueKind != JsonValueKind.String;
        }

        var text = value.ValueKind == JsonValueKind.String ? value.Text(key) : value.GetRawText();
        var isUnknown = key == "class" ? TryClass(text) is null : TryLevel(text) is null;
        if (isUnknown)
        {
            Foreign = $"{key} {text}";
        }

        return isUnknown;
    }

    /// <summary>Records a property. False if the register has no such property.</summary>
    private bool Take(string key, JsonElement value, PlanHeader header)
    {
        switch (key)
        {
            case "name":
                Name = value.Text("the name") ?? "";
                return true;
            case "part":
                Part = value.Text("\"part\"");
                return true;
            case "partkind":
                Kind = PartKinds.TryParse(value.Text("\"partKind\"")) ?? throw JsonValues.Wrong(value, "\"partKind\"", PartKinds.Choices);
                return true;
            case "lower":
                Lower = value.NumberOrNone("\"lower\"");
                return true;
            case "upper":
                Upper = value.NumberOrNone("\"upper\"");
                return true;
            case "openbelow":
                Open = Open with { Below = value.NumberOrNone("\"openBelow\"") };
                return true;
            case "openabove":
                Open = Open with { Above = value.NumberOrNone("\"openAbove\"") };
                return true;
            case "outlineof":
                OutlineOf = value.Text("\"outlineOf\"") is { } id ? PlanHeader.FullId(id) : null;
                return true;
            default:
                var changed = With(key, value, header);
                Unit = changed ?? Unit;
                return changed is not null;
        }
    }

    private PlanUnit? With(string key, JsonElement value, PlanHeader header) => key switch
    {
        "class" => Unit with
        {
            Class = TryClass(value.Text("\"class\""))
                ?? throw JsonValues.Wrong(value, "\"class\"", $"one of {string.Join(", ", UnitClass.All)}"),
        },
        "level" => Unit with { Level = TryLevel(value.Text("\"level\"")) ?? throw JsonValues.Wrong(value, "\"level\"", "base or stratum") },
        "remainder" => Unit with { IsRemainder = value.Flag("\"remainder\"") },
        "owners" => Unit with { Owners = JsonRights.Owners(value) },
        "description" => Unit with { Description = value.Text("\"description\"") },
        "use" => Unit with { Use = value.Text("\"use\"") },
        "address" => Unit with { Address = value.Text("\"address\"") },
        "titles" => Unit with { Titles = value.Texts("\"titles\"") },
        "parenttitles" => Unit with { ParentTitles = value.Texts("\"parentTitles\"") },
        "encumbrances" => Unit with { Encumbrances = value.Each("\"encumbrances\"", each => JsonRights.Encumbrance(each, header)) },
        "footprintonly" => value.Flag("\"footprintOnly\"")
            ? throw new ValueException("this is only the footprint of a solid; export the unit as JSON-FG to keep its shape.")
            : Unit,
        "benefits" => Unit with { Benefits = header.ResolveAll(value, "\"benefits\"") },
        "burdens" => Unit with { Burdens = header.ResolveAll(value, "\"burdens\"") },
        "accessoryto" => Unit with { AccessoryTo = header.ResolveAll(value, "\"accessoryTo\"") },
        "statedarea" => Unit with { StatedArea = value.NumberOrNone("\"statedArea\"") },
        "statedvolume" => Unit with { StatedVolume = value.NumberOrNone("\"statedVolume\"") },
        _ => null,
    };
}
