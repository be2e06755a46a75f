using Registry.Data.Rows;

namespace Registry.Data.Writing;

/// <summary>Records each contact on both of its parts.</summary>
internal static class AdjacencyWriter
{
    public static Task WriteAsync(OpenDealing dealing, IEnumerable<AdjacencyRow[]> batches) => Batches.WriteAsync(
        batches,
        batch => batch.Concat(batch.Select(pair => pair.Reversed())).ToLookup(pair => pair.Part),
        parts => dealing.CopyAsync(
            "adjacency", "spatial_unit_id, other_ids, beside_lengths, beside_areas, above_areas, below_areas", parts, Write));

    private static void Write(RowWriter row, IGrouping<long, AdjacencyRow> part)
    {
        AdjacencyRow[] others = [.. part];
        double[]? Unless(double usual, Converter<AdjacencyRow, double> measure) =>
            Array.ConvertAll(others, measure) is var values && values.AsSpan().ContainsAnyExcept(usual) ? values : null;
        row.Id(part.Key).Ids(Array.ConvertAll(others, other => other.Other)).Measures(Array.ConvertAll(others, other => other.BesideLength))
            .Measures(Unless(double.PositiveInfinity, other => other.BesideArea ?? double.PositiveInfinity))
            .Measures(Unless(0, other => other.AboveArea)).Measures(Unless(0, other => other.BelowArea));
    }
}
