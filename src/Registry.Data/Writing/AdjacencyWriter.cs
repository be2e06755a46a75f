using Registry.Data.Rows;

namespace Registry.Data.Writing;

/// <summary>Records each contact on both of its parts. A row holds one part's contacts, as parallel arrays.</summary>
internal static class AdjacencyWriter
{
    private static readonly Table<AdjacencyRow[]> Table = new Table<AdjacencyRow[]>("adjacency")
        .Id("spatial_unit_id", contacts => contacts[0].Part)
        .Ids("other_ids", contacts => Array.ConvertAll(contacts, contact => contact.Other))
        .Measures("beside_lengths", contacts => Array.ConvertAll(contacts, contact => contact.BesideLength))
        .Measures("beside_areas", contacts => NullIfAll(double.PositiveInfinity, contacts, BesideArea))
        .Measures("above_areas", contacts => NullIfAll(0, contacts, contact => contact.AboveArea))
        .Measures("below_areas", contacts => NullIfAll(0, contacts, contact => contact.BelowArea));

    public static Task WriteAsync(OpenDealing dealing, IEnumerable<AdjacencyRow[]> batches) => WritePipeline.RunAsync(
        batches,
        batch => batch.Concat(batch.Select(contact => contact.Reversed())).ToLookup(contact => contact.Part),
        parts => dealing.CopyAsync(Table, parts.Select(contacts => contacts.ToArray())));

    private static double BesideArea(AdjacencyRow contact) => contact.BesideArea ?? double.PositiveInfinity;

    /// <summary>An array that would hold only its usual value is not stored, which keeps the rows of 2D parcels small.</summary>
    private static double[]? NullIfAll(double usual, AdjacencyRow[] contacts, Converter<AdjacencyRow, double> measure)
    {
        var values = Array.ConvertAll(contacts, measure);
        return values.AsSpan().ContainsAnyExcept(usual) ? values : null;
    }
}
