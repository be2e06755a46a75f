using System.Globalization;
using System.Numerics;
using Dapper;
using Registry.Data.Writing;
using Registry.Model.Units;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Schema;

/// <summary>The server is the judge: what it prints of each copied cell must be what it prints of the same value given as text.</summary>
public sealed class RowWriterTests : IDisposable
{
    private readonly TestDatabase database = TestDatabase.Empty();

    public void Dispose() => database.Dispose();

    [Fact]
    public void Sums_keep_their_sign_and_their_decimal_places()
    {
        decimal[] sums =
        [
            0, 0.00m, 1, -1, 10_000, 0.0001m, 0.00001m, 9999.9999m, 350_000.50m, decimal.MaxValue, decimal.MinValue, 1e-28m,
            .. Seeds.Or(500).Select(seed => new Random(seed)).Select(random => new decimal(
                random.Next(), random.Next(2) * random.Next(), random.Next(2) * random.Next(), random.Next(2) == 0, (byte)random.Next(29))),
        ];
        AssertCopied("numeric", sums, (row, sum) => row.Numeric(sum), sum => sum.ToString(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Shares_may_be_of_any_length()
    {
        var shares = Enumerable.Range(0, 120).Select(power => new Share(BigInteger.Pow(3, power), BigInteger.Pow(10, power))).ToArray();
        var rows = Copied("top numeric, bottom numeric", shares, (row, share) => row.Fraction(share), "top || '/' || bottom");
        Assert.Equal(shares.Select(share => share.ToString()), rows);
    }

    [Fact]
    public void Days_count_both_ways_from_the_servers_first() => AssertCopied<DateOnly>(
        "date", [DateOnly.MinValue, new(1999, 12, 31), new(2000, 1, 1), new(2026, 2, 28), DateOnly.MaxValue],
        (row, day) => row.Date(day), day => day.ToString("O", CultureInfo.InvariantCulture));

    [Fact]
    public void Lists_may_be_empty_and_hold_any_text()
    {
        AssertCopied<string[]>(
            "text[]", [[], [""], ["Zoë", "地籍", "🏠", "NULL", "a,b"], [new('x', 70_000)]],
            (row, texts) => row.Texts(texts), texts => $"{{{string.Join(',', texts.Select(text => $"\"{text}\""))}}}");
        AssertCopied<double[]>(
            "float8[]", [[-0.25, double.PositiveInfinity]], (row, measures) => row.Measures(measures), _ => "{-0.25,Infinity}");
        AssertCopied<Guid[]>("uuid[]", [[Guid.NewGuid()]], (row, ids) => row.Uuids(ids), ids => $"{{{ids[0]}}}");
    }

    private void AssertCopied<T>(string type, T[] values, Action<RowWriter, T> write, Func<T, string> asText)
    {
        using var connection = database.Connect();
        var texts = values.Select(asText).ToArray();
        Assert.Equal(
            connection.Query<string>($"select value::{type}::text from unnest(@texts) value", new { texts }),
            Copied($"value {type}", values, write, "value::text"));
    }

    private List<string> Copied<T>(string columns, T[] values, Action<RowWriter, T> write, string asText)
    {
        using var connection = database.Connect();
        connection.Execute($"create temporary table copied ({columns})");
        var rows = new RowWriter(newIds: []);
        Array.ForEach(values, value => write(rows.StartRow((short)columns.Split(',').Length), value));
        rows.EndRows();
        using (var copy = connection.BeginRawBinaryCopy("copy copied from stdin (format binary)"))
        {
            copy.Write(rows.Take().Span);
        }

        return [.. connection.Query<string>($"select {asText} from copied")];
    }
}
