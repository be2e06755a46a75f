using System.Globalization;
using Registry.Dealings;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Parties;
using Registry.Dealings.Rights;
using Registry.Model.Records;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Dealings.Points;

public sealed class PointOracleTests : RegisterTest
{
    private const int DealingsForEachSeed = 100, ChangedPointsAsked = 3;

    private readonly List<string> story = [];
    private readonly List<string> unforeseenRefusals = [];

    public static TheoryData<int> Runs => [.. Seeds.Or(2)];

    [Theory]
    [MemberData(nameof(Runs))]
    public async Task The_rights_at_every_point_are_those_of_an_oracle_that_knows_only_points(int seed)
    {
        var random = new Random(seed);
        var cloud = new Cloud(random);
        var oracle = new Oracle(random, cloud);
        async Task AgreeAsync(Law law, IEnumerable<Spot> spots, AsOf asOf)
        {
            foreach (var spot in spots)
            {
                var found = await Register.AtAsync(cloud[spot].X, cloud[spot].Y, cloud[spot].Z, asOf);
                Same(oracle.Lines(law.InForceAt(spot)), Lines(found), $"{spot}, {asOf}");
            }
        }

        List<(AsOf Time, Law Law)> asRecorded = [];
        for (var step = 0; step < DealingsForEachSeed; step++)
        {
            var move = oracle.Next();
            var report = await LodgeAsync(move);
            var today = new AsOf(Effective: Oracle.Noon(oracle.Today));
            if (report.Accepted)
            {
                oracle.Accept(move, report.Dealings[^1].Number);
                if (move.Request is UnitRequest { Unit: var unit } and (EncumberingRequest or LifeEstateRequest))
                {
                    var shown = await Register.ShowAsync(unit, today);
                    oracle.LearnId(shown.Encumbrances.Select(held => long.Parse(held.Id, CultureInfo.InvariantCulture)));
                }

                EffectsAgree(oracle.Law, move.After!, report);
                asRecorded.Add((today with { Recorded = report.Dealings[^1].Recorded }, move.After!));
            }

            var law = report.Accepted ? move.After! : oracle.Law;
            var changed = random.Shuffled(Cloud.Spots.Where(spot => !ReferenceEquals(oracle.Law.InForceAt(spot), law.InForceAt(spot))))
                .DistinctBy(spot => string.Join('\n', oracle.Lines(law.InForceAt(spot))));
            await AgreeAsync(law, changed.Take(ChangedPointsAsked).Concat(random.GetItems(Cloud.Spots, 1)), today);
        }

        await AgreeAsync(oracle.Timeline.On(oracle.Today), Cloud.Spots, new(Effective: Oracle.Noon(oracle.Today)));
        foreach (var (time, law) in random.Shuffled(asRecorded).Take(25))
        {
            await AgreeAsync(law, random.GetItems(Cloud.Spots, 1), time);
            var asNowKnown = oracle.Timeline.On(DateOnly.FromDateTime(time.Effective!.Value.Date));
            await AgreeAsync(asNowKnown, random.GetItems(Cloud.Spots, 1), time with { Recorded = null });
        }

        await AuditIsClean();
        Assert.InRange(asRecorded.Count, DealingsForEachSeed / 3, DealingsForEachSeed);
        TestContext.Current.SendDiagnosticMessage(
            $"Seed {seed}: {DealingsForEachSeed} dealings, {asRecorded.Count} accepted. "
            + $"Refusals that points cannot judge: {string.Join(' ', unforeseenRefusals)}");
    }

    private static IEnumerable<string> Lines(Location found) =>
    [
        $"unit {found.Unit}",
        .. found.Owners.Select(owner => $"owner {owner.Party} {owner.Share}"),
        .. found.Encumbrances.Select(held => $"{held.Kind} {held.Id} {held.Party} {held.Share} rank {held.Rank} over {held.Over}"),
    ];

    private async Task<Report> LodgeAsync(Move move)
    {
        story.Add($"{move.Request.GetType().Name} {move.Note} consents: {string.Join(' ', move.Request.Consents)}");
        var report = await Register.CommitAsync([move.Request]);
        story[^1] += report.Accepted
            ? $"\n    {report.Dealings[^1].Number}. {report.Dealings[^1].Summary}"
            : $"\n    Refused: {Errors(report).First().Message}";
        var isExpected = report.Accepted ? move.After is not null : move.After is null || move.MayBeRefused;
        Require(isExpected, $"The oracle expected the opposite of {move.Request}.");
        if (!report.Accepted && move.After is not null)
        {
            unforeseenRefusals.Add(Errors(report).First().Rule);
        }

        return report;
    }

    /// <summary>Every change at a point is an effect. Every effect is such a change, if only of a base unit behind a stratum.</summary>
    private void EffectsAgree(Law before, Law after, Report report)
    {
        var effects = report.Effects.Select(each => new Difference(each.Party!.Name, each.IsGain, each.Right, each.Share)).ToHashSet();
        var inForce = Cloud.Spots.SelectMany(spot => Difference.Between(before.InForceAt(spot), after.InForceAt(spot)));
        var behind = Cloud.Spots.Where(spot => before.StratumAt(spot) is not null && after.StratumAt(spot) is not null)
            .SelectMany(spot => Difference.Between(before.BaseAt(spot), after.BaseAt(spot)));
        Same(inForce.Union(behind.Intersect(effects)).Select(each => $"{each}"), effects.Select(each => $"{each}"), "The effects");
    }

    private void Same(IEnumerable<string> expected, IEnumerable<string> found, string subject) => Require(
        expected.Order().SequenceEqual(found.Order()),
        $"{subject}\nMissing: {string.Join("; ", expected.Except(found))}\nUnexpected: {string.Join("; ", found.Except(expected))}");

    private void Require(bool isSo, string failure)
    {
        if (!isSo)
        {
            Assert.Fail($"{failure}\n{string.Join('\n', story)}");
        }
    }
}
