using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Plans;
using Registry.Geometry.Validity;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Questions;

/// <summary>Validates a register again from what is stored, holding one batch of units and their neighbours at a time.</summary>
internal sealed class Audit(Session session, RegisterSettings settings, int? srid)
{
    private const int BatchSize = 5000;

    private readonly List<Finding> findings = [];
    private readonly HashSet<(UnitId?, UnitId?)> overlapping = [];

    public static async Task<Report> RunAsync(Session session)
    {
        var setting = await Setting.ReadAsync(session);
        var settings = MostLenient(await session.SettingsUsedAsync(), setting.Rules);
        var audit = new Audit(session, settings, setting.Srid);
        audit.findings.AddRange((await session.BrokenSealsAsync()).Select(fault => Rules.Integrity.Error(fault)));
        audit.findings.AddRange((await session.UnitsWithWrongSharesAsync())
            .Select(id => Rules.Shares.Error($"The shares in {id} do not sum to one.", id)));
        audit.findings.AddRange(await OldOutcomeAudit.RunAsync(session));

        var count = 0;
        await session.KeepToIndexesAsync();
        await foreach (var batch in session.UnitsInBatchesAsync(BatchSize))
        {
            await audit.CheckAsync(batch);
            count += batch.Count;
        }

        audit.findings.AddRange(await CreepAudit.RunAsync(session, settings, audit.IsSound));
        var (dealings, hash) = await session.LastDealingAsync();
        audit.findings.Add(Rules.Integrity.Note(
            $"Audited {Prose.Count(count, "unit")} and {Prose.Count(dealings, "dealing")}."
            + (hash is null ? "" : $" The last hash is {hash}.")));
        return new(audit.findings) { Srid = setting.Srid };
    }

    /// <summary>What was sound when it was registered does not become a fault when the settings are tightened.</summary>
    private static RegisterSettings MostLenient(List<RegisterSettings> used, RegisterSettings current) => used.Count == 0 ? current : new()
    {
        Tolerances = new(
            used.Min(rules => rules.Tolerances.Node),
            used.Max(rules => rules.Tolerances.Flatness),
            used.Max(rules => rules.Tolerances.Thickness)),
    };

    private bool IsSound(StoredSpace unit) => FaultOf(unit) is null;

    private ShapeFault? FaultOf(StoredSpace unit) =>
        unit.Parts.SelectMany(part => ShapeCheck.Of(part.Shape, settings.Tolerances).Faults).FirstOrDefault();

    private async Task CheckAsync(List<UnitId> ids)
    {
        var units = (await session.SpacesAsync(ids)).AsParallel().AsOrdered().Select(unit => (Unit: unit, Fault: FaultOf(unit))).ToList();
        findings.AddRange(units.Where(unit => unit.Fault is not null).Select(broken =>
            Rules.Integrity.Error($"The stored shape of {broken.Unit.Id} is not sound: {broken.Fault!.Description}.", broken.Unit.Id) with
            {
                At = broken.Fault.At,
            }));

        List<StoredSpace> sound = [.. units.Where(unit => unit.Fault is null).Select(unit => unit.Unit)];
        findings.AddRange((await session.UnitsWithWrongBoundariesAsync(sound, srid ?? 0))
            .Select(id => Rules.Integrity.Error($"The stored faces, face strings and points of {id} do not rebuild its shape.", id)));

        var near = await session.UnitsNearAsync([.. sound.SelectMany(unit => unit.Parts).Select(part => part.Solid.Box)]);
        var others = (await session.SpacesAsync([.. near.Except(ids)])).AsParallel().AsOrdered().Where(IsSound);
        var cuts = (await session.RelationsAsync(ids)).Where(relation => relation.Type == RelationType.Affects);
        var overlaps = PlanCheck.Audit(
            sound.ConvertAll(unit => unit.AsExtent()), [.. others.Select(unit => unit.AsExtent())],
            cuts.Select(cut => (cut.Unit, cut.Related)), settings);

        // A pair that lies in two batches is found from both sides.
        findings.AddRange(overlaps.Where(overlap => overlapping.Add((overlap.Units.Min(), overlap.Units.Max()))));
    }
}
