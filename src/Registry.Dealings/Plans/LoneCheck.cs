using Registry.Data;
using Registry.Data.Queries;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>Examines a plan with no register.</summary>
internal static class LoneCheck
{
    public static async Task<Report> RunAsync(PlanRequest request, Func<Task<Session>> read, CancellationToken cancel)
    {
        if (Fitting.IsAsked(request))
        {
            throw new InputException(
                $"{Mention.Option("find-parents")}, {Mention.Option("fit")} and {Mention.Option("snap")} work against the register, "
                + $"so they cannot go with {Mention.Option("alone")}.");
        }

        var settings = RegisterSettings.Default;
        var stated = PlanReading.Read(request, settings, omitsElements: true);
        var plan = PlanCheck.Alone(await new Placement(request, read).AloneAsync(stated), settings, cancel);
        var parents = Parentage.Of(plan, []);
        var verdict = parents.Judge(plan, [], [], cancel);
        List<Finding> findings = [.. verdict.Findings, .. StatedRights.Faults(plan.Plan)];

        // The register's drawing of a parent is the one that counts, so a fault in the file's does not refuse the plan.
        findings.AddRange(parents.Drawn.Where(outline => !outline.IsSound).SelectMany(outline => outline.Findings)
            .Select(finding => finding with { Severity = Severity.Warning }));
        if (parents.Unseen is [_, ..] unseen)
        {
            findings.Add(Rules.LeftOut.Warning(
                $"The file does not draw {Prose.List(unseen)}, so only a register can tell whether the plan fills its parents.", unseen));
        }

        return new(findings) { Plan = plan.Plan.Id, Srid = plan.Plan.Srid, Units = Cores.Map(verdict.Units, ReportedUnit.Of, cancel) };
    }
}
