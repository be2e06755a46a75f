using System.Security.Claims;
using Registry.Data;
using Registry.Dealings.Requests;
using Registry.Web.Access;
using Registry.Web.Hosting;

namespace Registry.Web.Queue;

/// <summary>What users do with lodgements. Each step is one conditional statement, so of two at once only one can succeed.</summary>
internal sealed class LodgementBook(Database database, JobBoard jobs)
{
    public const int MaxDrafts = 100;

    private const string IsVisible = "(surveyor = @user or @isRegistrar and state <> 'draft')";
    private const string AskFor = "job_asked_at = now(), job_attempts = 0, job_is_cancelled = false, error = null, job";
    private const string ForgetReport = "is_accepted = null, report = null, scene = null";

    public async Task<Lodgement> AddAsync(ClaimsPrincipal user, Document file, string options)
    {
        var added = await database.OneAsync<Lodgement>(
            $"""
            insert into office.lodgement (surveyor, file_name, content, options, job, job_asked_at)
            select @user, @Name, @Content, @options, 'check', now()
            where (select count(*) from office.lodgement where surveyor = @user and state = 'draft') < {MaxDrafts}
            returning {Lodgement.Columns}
            """,
            new { user = user.Name(), file.Name, file.Content, options });
        jobs.Ring();
        return added ?? throw new ProblemException(409, $"You have {MaxDrafts} drafts, which is the limit. Discard some first.");
    }

    /// <summary>The queue is in the order of lodging. Any other list has the newest first.</summary>
    public async Task<Page<Lodgement>> ListAsync(ClaimsPrincipal user, string? state, Paging paging) =>
        paging.Of(await database.AllAsync<Lodgement>(
        $"""
        select {Lodgement.Columns} from office.lodgement
        where {IsVisible} and state = coalesce(@state, state)
        order by case when @state = 'lodged' then lodged_at end, id desc
        offset @Offset limit @Rows
        """,
        new { user = user.Name(), isRegistrar = user.Role() >= Role.Registrar, state, paging.Offset, paging.Rows }));

    public async Task<Lodgement> FindAsync(ClaimsPrincipal user, long id) =>
        await ReadAsync<Lodgement>(user, id, Lodgement.Columns) ?? throw new ProblemException(404, $"You have no lodgement {id}.");

    /// <summary>The default value if the user may not see the lodgement.</summary>
    public Task<T?> ReadAsync<T>(ClaimsPrincipal user, long id, string columns) =>
        database.OneAsync<T>($"select {columns} from office.lodgement where id = @id and {IsVisible}", Asker(user, id));

    /// <summary>Its options can change only while it is a draft: a registrar decides on what was lodged.</summary>
    public Task<Lodgement> CheckAsync(ClaimsPrincipal user, long id, string options) => StepAsync(
        user, id, $"{AskFor} = 'check', options = @text, {ForgetReport}",
        "job is null and (state = 'draft' or state = 'lodged' and options = @text)",
        "Only a draft can be checked with other options, and only a draft or a lodged plan can be checked again.",
        options);

    public Task<Lodgement> LodgeAsync(ClaimsPrincipal user, long id) => StepAsync(
        user, id, "state = 'lodged', lodged_at = now()", "job is null and state = 'draft' and report is not null",
        "Only a draft that has been examined can be lodged.");

    /// <summary>It is final, or a plan could change between a registrar's reading it and registering it.</summary>
    public Task<Lodgement> WithdrawAsync(ClaimsPrincipal user, long id) => StepAsync(
        user, id, "state = 'withdrawn', decided_at = now()", "job is null and state = 'lodged' and surveyor = @user",
        "Only its surveyor can withdraw a plan, and only while it waits in the queue.");

    public Task<Lodgement> RegisterAsync(ClaimsPrincipal user, long id) => StepAsync(
        user, id, $"{AskFor} = 'register', registrar = @user", "job is null and state in ('draft', 'lodged')",
        "Only a lodged plan, or a draft of your own, can be registered.");

    public Task<Lodgement> ReturnAsync(ClaimsPrincipal user, long id, string requisition) => StepAsync(
        user, id, "state = 'returned', requisition = @text, registrar = @user, decided_at = now()", "job is null and state = 'lodged'",
        "Only a plan that waits in the queue can be returned.",
        requisition);

    public Task<Lodgement> CancelAsync(ClaimsPrincipal user, long id) => StepAsync(
        user, id, "job_is_cancelled = true", "(job = 'check' or job = 'register' and @isRegistrar)",
        "Nothing that you may cancel is running.");

    public async Task DiscardAsync(ClaimsPrincipal user, long id)
    {
        const string Discard =
            $"delete from office.lodgement where id = @id and {IsVisible} and state = 'draft' and job is distinct from 'register'";
        if (!await database.ChangeAsync(Discard, Asker(user, id)))
        {
            throw await RefusalAsync(user, id, "Only a draft can be discarded.");
        }
    }

    private static object Asker(ClaimsPrincipal user, long id, string? text = null) =>
        new { id, user = user.Name(), isRegistrar = user.Role() >= Role.Registrar, text };

    private async Task<Lodgement> StepAsync(
        ClaimsPrincipal user, long id, string change, string condition, string rule, string? text = null)
    {
        var changed = await database.OneAsync<Lodgement>(
            $"update office.lodgement set {change} where id = @id and {IsVisible} and {condition} returning {Lodgement.Columns}",
            Asker(user, id, text));
        jobs.Ring();
        return changed ?? throw await RefusalAsync(user, id, rule);
    }

    private async Task<ProblemException> RefusalAsync(ClaimsPrincipal user, long id, string rule) => await FindAsync(user, id) switch
    {
        { Job: "register" } => new(409, $"Lodgement {id} is being registered."),
        { Job: "check" } => new(409, $"Lodgement {id} is being checked."),
        _ => new(409, rule),
    };
}
