using Registry.Data.Queries;

namespace Registry.Data.Office;

/// <summary>Who asks. A user sees their own lodgements, and a registrar also sees all that are not drafts.</summary>
internal sealed record LodgementUser(string Name, bool IsRegistrar);

/// <summary>What is kept with a lodgement. All but the file are JSON.</summary>
internal enum LodgementContent
{
    File,
    Inspection,
    Report,
    Scene,
}

/// <summary>
/// The lodgements. Each step is one conditional statement, so of two at once only one can succeed.
/// A step gives null if the user cannot see the lodgement, or its state does not allow the step.
/// </summary>
internal sealed class LodgementStore(OfficeStatements statements)
{
    private const string IsVisible = "(surveyor = @user or @IsRegistrar and state <> 'draft')";
    private const string NewJob = "job_asked_at = now(), job_attempts = 0, job_is_cancelled = false, error = null, error_parts = null";
    private const string ForgetReport = "is_accepted = null, report = null, scene = null";

    /// <summary>Adds a draft and asks for its check. Null if the user already has <paramref name="maxDrafts"/>.</summary>
    public Task<Lodgement?> AddAsync(LodgementUser user, string file, byte[] content, string options, int maxDrafts) =>
        statements.FirstAsync<Lodgement>(
            $"""
            insert into office.lodgement (surveyor, file_name, content, options, job, job_asked_at)
            select @user, @file, @content, @options, 'check', now()
            where (select count(*) from office.lodgement where surveyor = @user and state = 'draft') < @maxDrafts
            returning {Lodgement.Columns}
            """,
            new { user = user.Name, file, content, options, maxDrafts });

    /// <summary>The queue is in the order of lodging. Any other list has the newest first.</summary>
    public Task<List<Lodgement>> ListAsync(LodgementUser user, string? state, RowRange rows) => statements.ListAsync<Lodgement>(
        $"""
        select {Lodgement.Columns} from office.lodgement
        where {IsVisible} and state = coalesce(@state, state)
        order by case when @state = 'lodged' then lodged_at end, id desc
        offset @Offset limit @Count
        """,
        new { user = user.Name, user.IsRegistrar, state, rows.Offset, rows.Count });

    public Task<Lodgement?> FindAsync(LodgementUser user, long id) => ReadAsync<Lodgement>(user, id, Lodgement.Columns);

    public Task<byte[]?> ContentAsync(LodgementUser user, long id, LodgementContent content) => ReadAsync<byte[]>(user, id, content switch
    {
        LodgementContent.File => "content",
        LodgementContent.Inspection => "convert_to(inspection, 'UTF8')",
        LodgementContent.Report => "report",
        LodgementContent.Scene => "scene",
        _ => throw new ArgumentOutOfRangeException(nameof(content)),
    });

    /// <summary>Its options can change only while it is a draft: a registrar decides on what was lodged.</summary>
    public Task<Lodgement?> CheckAsync(LodgementUser user, long id, string options) => StepAsync(
        user, id, $"job = 'check', {NewJob}, options = @text, {ForgetReport}",
        condition: "job is null and (state = 'draft' or state = 'lodged' and options = @text)", options);

    public Task<Lodgement?> LodgeAsync(LodgementUser user, long id) => StepAsync(
        user, id, "state = 'lodged', lodged_at = now()", condition: "job is null and state = 'draft' and report is not null");

    /// <summary>It is final, or a plan could change between a registrar's reading it and registering it.</summary>
    public Task<Lodgement?> WithdrawAsync(LodgementUser user, long id) => StepAsync(
        user, id, "state = 'withdrawn', decided_at = now()", condition: "job is null and state = 'lodged' and surveyor = @user");

    public Task<Lodgement?> RegisterAsync(LodgementUser user, long id) => StepAsync(
        user, id, $"job = 'register', {NewJob}, registrar = @user", condition: "job is null and state in ('draft', 'lodged')");

    public Task<Lodgement?> ReturnAsync(LodgementUser user, long id, string requisition) => StepAsync(
        user, id, "state = 'returned', requisition = @text, registrar = @user, decided_at = now()",
        condition: "job is null and state = 'lodged'", requisition);

    public Task<Lodgement?> CancelAsync(LodgementUser user, long id) =>
        StepAsync(user, id, "job_is_cancelled = true", condition: "(job = 'check' or job = 'register' and @IsRegistrar)");

    /// <summary>False unless it was a draft.</summary>
    public Task<bool> DiscardAsync(LodgementUser user, long id) => statements.ChangeAsync(
        $"delete from office.lodgement where id = @id and {IsVisible} and state = 'draft' and job is distinct from 'register'",
        Parameters(user, id));

    private static object Parameters(LodgementUser user, long id, string? text = null) =>
        new { id, user = user.Name, user.IsRegistrar, text };

    private Task<T?> ReadAsync<T>(LodgementUser user, long id, string columns) =>
        statements.FirstAsync<T>($"select {columns} from office.lodgement where id = @id and {IsVisible}", Parameters(user, id));

    private Task<Lodgement?> StepAsync(LodgementUser user, long id, string change, string condition, string? text = null) =>
        statements.FirstAsync<Lodgement>(
            $"update office.lodgement set {change} where id = @id and {IsVisible} and {condition} returning {Lodgement.Columns}",
            Parameters(user, id, text));
}
