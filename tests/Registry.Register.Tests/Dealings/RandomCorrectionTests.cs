using System.Globalization;
using Registry.Data;
using Registry.Dealings;
using Registry.Dealings.Requests;
using Registry.Model.Records;
using Registry.Model.Units;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Dealings;

/// <summary>Corrects dealings in any order. The oracle is a second register, in which the mistakes were never lodged.</summary>
public sealed class RandomCorrectionTests : RegisterTest
{
    private const int Steps = 150;

    private static readonly string[] People = ["Ada", "Bo", "Cy"];
    private static readonly DateTimeOffset Start = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly EncumbranceKind[] Kinds =
        [EncumbranceKind.Mortgage, EncumbranceKind.Mortgage, EncumbranceKind.Covenant, EncumbranceKind.Caveat];

    public static TheoryData<int> Runs => [.. Seeds.Or(1)];

    [Theory]
    [MemberData(nameof(Runs))]
    public async Task The_law_at_every_time_is_that_of_the_dealings_which_stand(int seed)
    {
        var random = new Random(seed);
        Dealing first = Plan("P", Enumerable.Range(0, 3).Select(i => Lot($"{i}", 10 * i, (10 * i) + 10, "Ada"))) with { Effective = Start };
        await Accepted(first);
        SortedDictionary<long, Dealing> standing = [];
        var outOfOrder = 0;
        for (var step = 1; step <= Steps; step++)
        {
            if (standing.Count > 0 && random.Next(3) == 0)
            {
                var mistake = standing.Keys.TakeLast(5).ElementAt(random.Next(Math.Min(5, standing.Count)));
                if ((await Register.LodgeAsync(new Correction(mistake))).Accepted)
                {
                    outOfOrder += mistake < standing.Keys.Last() ? 1 : 0;
                    standing.Remove(mistake);
                }
            }
            else if (await NextAsync(random, $"P{step}") with { Effective = Start.AddDays(step) } is var dealing
                && await Register.LodgeAsync(dealing) is { Accepted: true } report)
            {
                standing[report.Dealings[0].Number] = dealing;
            }
        }

        using var other = TestDatabase.CopyOf(RegisterSchema.Ensure);
        await using var faultless = await LandRegister.OpenAsync(other.ConnectionString);
        foreach (var dealing in standing.Values.Prepend(first))
        {
            Assert.Empty(Errors(await faultless.LodgeAsync(dealing)).Select(error => $"{dealing}: {error.Message}"));
        }

        Assert.NotEqual(0, outOfOrder);
        Assert.Equal(Lines(await faultless.QueryAsync(LawOnEachDay)), await Rows(LawOnEachDay));
        await AuditIsClean();
    }

    private static string LawOnEachDay =>
        $"""
        select day, line
        from generate_series('{Start:O}'::timestamptz, '{Start.AddDays(Steps):O}', '3 days') day, lateral (
            select concat_ws(' ', unit_id, party, share) from report.ownership_as_of(null, day)
            union all
            select concat_ws(' ', unit_id, kind, party, row_number() over (partition by unit_id, kind order by rank, party))
            from report.encumbrance_as_of(null, day)
            union all
            select concat_ws(' ', unit_id, neighbour_id, direction) from report.neighbour_as_of(null, day)
        ) law (line)
        order by 1, 2
        """;

    /// <summary>Many of these are refused, which is as good.</summary>
    private async Task<Dealing> NextAsync(Random random, string plan)
    {
        static long Number(string text) => long.Parse(text, CultureInfo.InvariantCulture);
        T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

        var holding = Any(await Rows("select unit_id, party, share_numerator, share_denominator from report.ownership order by 1, 2"))
            .Split('|');
        var unit = Id(holding[0]);
        var record = await Show(holding[0]);
        var neighbours = await Rows($"select neighbour_id from report.neighbour where unit_id = '{unit}' order by 1");
        var share = new Share(Number(holding[2]), Number(holding[3]) * random.Next(1, 3));
        return random.Next(8) switch
        {
            0 when record.Parts is [{ Lower: null, Upper: null }] => Split.AtHeight(unit, plan, random.Next(10, 50)),
            1 when neighbours.Length > 0 => new Merge([unit, Id(Any(neighbours))], plan),
            2 or 3 when record.Encumbrances.Count > 0 && Any(record.Encumbrances) is var held =>
                new Release(unit, Enum.Parse<EncumbranceKind>($"{held.Kind}", ignoreCase: true)) { Party = held.Party },
            4 or 5 => new Encumber(unit, Any(Kinds)) { Party = $"Holder {plan}" },
            _ => new Transfer(unit, holding[1], Any([.. People.Except([holding[1]])])) { Share = share },
        };
    }
}
