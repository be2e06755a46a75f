using Registry.Data.Office;
using Registry.Web.Hosting;

namespace Registry.Web.Queue;

/// <summary>What users do with lodgements, and what they are told when a step is refused.</summary>
internal sealed class LodgementSteps(OfficeStores office, JobSignal jobSignal)
{
    public const int MaxDrafts = 100;

    private readonly LodgementStore store = office.Lodgements;

    public async Task<Lodgement> AddAsync(LodgementUser user, string file, byte[] content, string options)
    {
        var added = await store.AddAsync(user, file, content, options, MaxDrafts);
        jobSignal.Set();
        return added ?? throw new ProblemException(409, $"You have {MaxDrafts} drafts, which is the limit. Discard some first.");
    }

    public async Task<ListPage<Lodgement>> ListAsync(LodgementUser user, string? state, Paging paging) =>
        paging.PageOf(await store.ListAsync(user, state, paging.Rows));

    public async Task<Lodgement> FindAsync(LodgementUser user, long id) =>
        await store.FindAsync(user, id) ?? throw new ProblemException(404, $"You have no lodgement {id}.");

    public async Task<byte[]> ContentAsync(LodgementUser user, long id, LodgementContent content) =>
        await store.ContentAsync(user, id, content)
        ?? throw new ProblemException(404, $"You have no {content.ToString().ToLowerInvariant()} of lodgement {id}.");

    public Task<Lodgement> CheckAsync(LodgementUser user, long id, string options) => OrRefuseAsync(
        store.CheckAsync(user, id, options), user, id,
        "Only a draft can be checked with other options, and only a draft or a lodged plan can be checked again.");

    public Task<Lodgement> LodgeAsync(LodgementUser user, long id) =>
        OrRefuseAsync(store.LodgeAsync(user, id), user, id, "Only a draft that has been examined can be lodged.");

    public Task<Lodgement> WithdrawAsync(LodgementUser user, long id) => OrRefuseAsync(
        store.WithdrawAsync(user, id), user, id, "Only its surveyor can withdraw a plan, and only while it waits in the queue.");

    public Task<Lodgement> RegisterAsync(LodgementUser user, long id) =>
        OrRefuseAsync(store.RegisterAsync(user, id), user, id, "Only a lodged plan, or a draft of your own, can be registered.");

    public Task<Lodgement> ReturnAsync(LodgementUser user, long id, string requisition) =>
        OrRefuseAsync(store.ReturnAsync(user, id, requisition), user, id, "Only a plan that waits in the queue can be returned.");

    public Task<Lodgement> CancelAsync(LodgementUser user, long id) =>
        OrRefuseAsync(store.CancelAsync(user, id), user, id, "Nothing that you may cancel is running.");

    public async Task DiscardAsync(LodgementUser user, long id)
    {
        if (!await store.DiscardAsync(user, id))
        {
            throw await RefusalAsync(user, id, "Only a draft can be discarded.");
        }
    }

    private async Task<Lodgement> OrRefuseAsync(Task<Lodgement?> step, LodgementUser user, long id, string rule)
    {
        var changed = await step;
        jobSignal.Set();
        return changed ?? throw await RefusalAsync(user, id, rule);
    }

    private async Task<ProblemException> RefusalAsync(LodgementUser user, long id, string rule) => await FindAsync(user, id) switch
    {
        { Job: "register" } => new(409, $"Lodgement {id} is being registered."),
        { Job: "check" } => new(409, $"Lodgement {id} is being checked."),
        _ => new(409, rule),
    };
}
