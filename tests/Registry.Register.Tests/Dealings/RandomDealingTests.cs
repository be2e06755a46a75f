using Registry.Model.Records;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Dealings;

public sealed class RandomDealingTests : RegisterTest
{
    private const int DealingsForEachSeed = 250;

    public static TheoryData<int> Runs => [.. Seeds.Or(1)];

    [Theory]
    [MemberData(nameof(Runs))]
    public async Task The_register_agrees_with_a_simple_model_at_every_past_time(int seed)
    {
        var street = new Street(new(seed));
        List<(AsOf Time, string[] Rights)> past = [];
        for (var step = 0; step < DealingsForEachSeed; step++)
        {
            var (dealing, isAllowed) = street.Next();
            var report = await Register.LodgeAsync(dealing);
            Assert.True(isAllowed == report.Accepted, $"Step {step}, {dealing}: {Errors(report).FirstOrDefault()?.Message ?? "accepted"}");
            past.AddRange(report.Dealings.Select(receipt => (new AsOf(receipt.Recorded), street.Rights)));
        }

        Assert.InRange(past.Count, DealingsForEachSeed / 4, DealingsForEachSeed - 20);
        foreach (var (time, rights) in past)
        {
            var stored = await Rows(
                $"""
                select unit_id, party, share, area from report.ownership_as_of('{time.Recorded:O}')
                union all select unit_id, party, kind, null from report.encumbrance_as_of('{time.Recorded:O}')
                """);
            Assert.Equal(rights, stored.Order(StringComparer.Ordinal));
        }

        await AuditIsClean();
    }
}
