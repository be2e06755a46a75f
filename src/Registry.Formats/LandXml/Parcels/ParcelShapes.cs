using Registry.Formats.LandXml.Profiles;
using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;
using Registry.Geometry.Shapes;

namespace Registry.Formats.LandXml.Parcels;

/// <summary>What one parcel draws itself, or through its faces: its shapes, and the chains of its outline if it is flat.</summary>
internal sealed record Drawing(Parcel Parcel, IReadOnlyList<Shape> Shapes, IReadOnlyList<Chain> Outline, IReadOnlyList<Chain> Unclosed)
{
    /// <summary>Where and why it could not be drawn at all.</summary>
    public string? Fault { get; init; }

    public bool IsComplete => Fault is null && Unclosed.Count == 0;
}

/// <summary>Builds shapes, only for the parcels that are asked about: neighbours are often drawn open or crossed on purpose.</summary>
internal sealed class ParcelShapes(LandXmlFile file)
{
    private readonly SegmentReader segments = new(file);
    private readonly Dictionary<Parcel, Drawing> drawn = [];
    private long reusedNodes;

    /// <summary>The drawings of a parcel and of its pieces, however deep the links go.</summary>
    public List<Drawing> Of(Parcel whole)
    {
        var drawings = new List<Drawing>();
        var seen = new HashSet<Parcel> { whole };
        var waiting = new Queue<Parcel>([whole]);
        while (waiting.TryDequeue(out var parcel))
        {
            var pieces = parcel.Pieces.Select(link => link.Target).Where(piece => !piece.IsFace && !piece.IsSkipped).ToList();

            // A multipart parcel's own outline only repeats those of its parts, so it is not read.
            if (pieces.Count == 0 || !parcel.IsMultipart)
            {
                drawings.Add(DrawingOf(parcel));
            }

            foreach (var piece in pieces)
            {
                if (seen.Add(piece))
                {
                    waiting.Enqueue(piece);
                }
            }
        }

        return drawings.FindAll(drawing => drawing.Shapes.Count > 0 || !drawing.IsComplete);
    }

    private Drawing DrawingOf(Parcel parcel)
    {
        if (drawn.TryGetValue(parcel, out var drawing))
        {
            CountReusedNodes(parcel.Element, drawing.Shapes.Sum(shape => shape.Points.Count()));
            return drawing;
        }

        drawing = DrawOrRecordFault(parcel);
        drawn[parcel] = drawing;
        return drawing;
    }

    private void CountReusedNodes(LandXmlElement place, int nodes)
    {
        reusedNodes += nodes;
        if (reusedNodes > Limits.MaxReusedNodes)
        {
            throw file.Fault(place, $"links between parcels repeat more than {Limits.MaxReusedNodes:N0} nodes.");
        }
    }

    private Drawing DrawOrRecordFault(Parcel parcel)
    {
        try
        {
            return Draw(parcel);
        }
        catch (DrawingException fault)
        {
            return new(parcel, [], [], []) { Fault = fault.Message };
        }
    }

    private Drawing Draw(Parcel parcel)
    {
        var faces = parcel.Pieces.Where(link => link.Target.Kind == ParcelKinds.Face).ToArray();
        var strings = parcel.Pieces.Where(link => link.Target.Kind == ParcelKinds.FaceString).Select(link => link.Target).ToArray();
        if (faces.Length > 0 && strings.Length > 0)
        {
            throw new DrawingException(parcel.Element, $"{parcel.Quoted} mixes faces and face strings; draw its walls as faces too.");
        }

        var open = new OpenEnds(Height(parcel, "openBelow"), Height(parcel, "openAbove"));
        var unclosed = new List<Chain>();
        static IEnumerable<(LandXmlElement, bool)> FacesOf(LandXmlElement holder, bool isReversed) =>
            holder.All("CoordGeom").Select(face => (face, isReversed));
        List<Shape> solids = [.. parcel.Element.All("VolumeGeom").Select(volume => Solid(FacesOf(volume, isReversed: false), unclosed))];
        if (faces.Length > 0)
        {
            solids.Add(Solid(faces.SelectMany(link => FacesOf(link.Target.Element, link.IsReversed)), unclosed));
        }

        if (solids.Count > 0)
        {
            return new(parcel, solids.ConvertAll(open.Reopened), [], unclosed);
        }

        BoundarySegment[] lines = [.. strings.Prepend(parcel).SelectMany(each => each.Element.All("CoordGeom")).SelectMany(segments.Of)];
        if (strings.Length > 0)
        {
            CountReusedNodes(parcel.Element, lines.Length);
        }

        var chains = Chain.Join(lines, (from, to) => file.Points.Between(from, to) with { Z = 0 });
        var isLine = file.Profile.HasLineParcels && !parcel.IsPrimary;
        var lower = Height(parcel, "lower") ?? double.NegativeInfinity;
        var upper = Height(parcel, "upper") ?? double.PositiveInfinity;
        Ring[] rings = [.. chains.Where(chain => chain.IsClosed || !isLine).Select(chain => chain.Ring)];
        Shape[] prisms = [.. RingNesting.Polygons(rings, mayBeHole: _ => true).Select(polygon => new Prism(polygon, lower, upper))];
        return new(parcel, prisms, chains, chains.FindAll(chain => !chain.IsClosed));
    }

    private double? Height(Parcel parcel, string label) => parcel.Property(label) is not { } text ? null
        : LandXmlUnits.Number(text) * file.Units.Height
            ?? throw file.Fault(parcel.Element, $"{label} {Excerpt.Quoted(text)} is not a height.");

    /// <summary>LandXML gives faces no outside, and neighbours share them, so their winding is left for validation to settle.</summary>
    private Polyhedron Solid(IEnumerable<(LandXmlElement Face, bool IsReversed)> faces, List<Chain> unclosed)
    {
        var shells = faces.GroupBy(each => Parcel.Property(each.Face, "cavity")).OrderBy(shell => shell.Key is not null);
        var faced = shells.Select(shell => shell.Select(each => Flat(each.Face, each.IsReversed, unclosed)).ToArray());
        return new([.. faced]) { IsMesh = true };
    }

    private Face Flat(LandXmlElement face, bool isReversed, List<Chain> unclosed)
    {
        BoundarySegment[] edges = [.. segments.Of(face)];
        CountReusedNodes(face, edges.Length);
        if (Array.Find(edges, edge => edge.Bulge != 0 || !edge.Start.HasHeight || !edge.End.HasHeight) is { } odd)
        {
            var cause = odd.Bulge != 0 ? "a face of a solid cannot have an arc." : "a corner of a solid needs a height.";
            throw new DrawingException(odd.Source, cause);
        }

        var chains = Chain.Join(edges, file.Points.Between);
        unclosed.AddRange(chains.Where(chain => !chain.IsClosed));
        var flat = FaceRings.Sorted([.. chains.Select(chain => chain.Nodes)]);
        return isReversed ? flat.Reversed() : flat;
    }
}
