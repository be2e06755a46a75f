using Registry.Formats.LandXml.Profiles;
using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;
using Registry.Model.Units;

namespace Registry.Formats.LandXml.Parcels;

/// <summary>A Parcel element that is not a mere link. It may be a unit, a piece of one, a neighbour or an owners corporation.</summary>
internal sealed class Parcel
{
    /// <summary>The code of the Feature in which a parcel says what LandXML has no attribute for.</summary>
    public const string OwnFeature = "registry";

    /// <summary>The code of a Feature that gives one of several owners.</summary>
    public const string OwnerFeature = "registry-owner";

    public Parcel(LandXmlElement element, LandXmlFile file)
    {
        var profile = file.Profile;
        Element = element;
        Name = element["name"] ?? element["oID"] ?? $"line {element.Line}";
        IsSkipped = file.Options.Skip?.IsMatch(Name) == true;
        if (!profile.States.TryGetValue(Profile.Folded(element["state"]), out var state) && !IsSkipped)
        {
            throw file.Fault(element, $"parcel {Quoted} has the unknown state {Excerpt.Quoted(element["state"] ?? "")}.");
        }

        State = state;
        var words = profile.ClassAttributes.Select(attribute => element[attribute]).OfType<string>().ToArray();
        var kind = words.Select(word => profile.Classes.GetValueOrDefault(Profile.Folded(word))).FirstOrDefault(known => known is not null);
        UnknownClass = kind is null ? element["class"] : null;
        Kind = kind ?? profile.Classes.GetValueOrDefault(UnknownClass is null ? "" : "*");
        Class = Kind is null ? null : UnitClass.TryParse(Kind);
    }

    public LandXmlElement Element { get; }

    /// <summary>As the file writes it.</summary>
    public string Name { get; }

    public string Quoted => Excerpt.Quoted(Name);

    public bool IsSkipped { get; }

    public ParcelState State { get; }

    /// <summary>A unit class's code or one of <see cref="ParcelKinds"/>. Null when the profile cannot say.</summary>
    public string? Kind { get; }

    public string? UnknownClass { get; }

    public UnitClass? Class { get; }

    public bool IsPrimary => Class?.IsPrimary == true;

    public bool IsPart => Element.Has("parcelType", "Part");

    public bool IsMultipart => Element.Has("parcelType", "Multipart");

    /// <summary>The ground of an easement, as against the right over it.</summary>
    public bool IsSite => Element.Has("parcelFormat", "Geometry");

    public bool IsFace => Kind is ParcelKinds.Face or ParcelKinds.FaceString;

    public bool IsDrawn => Element.Child("VolumeGeom") is not null || Element.All("CoordGeom").Any(drawing => drawing.Children.Count > 0);

    /// <summary>Whether it is said to be limited in height, but is drawn only as an outline.</summary>
    public bool LacksItsHeights => (Element.Has("parcelFormat", "Stratum") || Element.Has("parcelFormat", "Strata"))
        && Element.Child("VolumeGeom") is null && !Pieces.Any() && (Property("lower") ?? Property("upper")) is null;

    public List<ParcelLink> Links { get; } = [];

    /// <summary>The parcels that this one is a piece of.</summary>
    public List<Parcel> Wholes { get; } = [];

    /// <summary>Its parts, sites or faces.</summary>
    public IEnumerable<ParcelLink> Pieces => Links.Where(link => HasAsPiece(link.Target));

    /// <summary>The pieces that are land themselves.</summary>
    public IEnumerable<Parcel> Parts => Pieces.Select(link => link.Target).Where(piece => IsPrimary && !piece.IsFace && !piece.IsSkipped);

    /// <summary>Its own Title elements, and its parts'.</summary>
    public IEnumerable<LandXmlElement> Titles => Parts.Prepend(this).SelectMany(parcel => parcel.Element.All("Title"));

    public string? this[string attribute] => Element[attribute];

    public static string? Value(LandXmlElement feature, string label) =>
        feature.All("Property").FirstOrDefault(property => property.Has("label", label))?["value"];

    public static string? Property(LandXmlElement holder, string label) =>
        holder.All("Feature").FirstOrDefault(feature => feature.Has("code", OwnFeature)) is { } own ? Value(own, label) : null;

    public string? Property(string label) => Property(Element, label);

    /// <summary>Links also lead from a parent to its children, to administrative areas, and from a corporation to its members.</summary>
    private bool HasAsPiece(Parcel other)
    {
        if (Class is null)
        {
            return false;
        }

        if (other.IsFace)
        {
            return true;
        }

        if (other.Class != Class && other["class"] is not null)
        {
            return false;
        }

        return IsPrimary
            ? (other.State == State || other["state"] is null) && (other.IsPart || IsMultipart)
            : other.IsPart || other.IsSite || IsMultipart || (!IsDrawn && other.State == State);
    }
}

/// <param name="Element">The nested Parcel element, which may carry an entitlement.</param>
/// <param name="Target">The parcel that it refers to.</param>
/// <param name="IsReversed">Whether a face is used from its other side.</param>
internal sealed record ParcelLink(LandXmlElement Element, Parcel Target, bool IsReversed = false);
