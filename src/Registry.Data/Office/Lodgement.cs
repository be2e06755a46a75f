using System.Text.Json.Serialization;
using Registry.Model.Messages;

namespace Registry.Data.Office;

internal enum LodgementState
{
    /// <summary>Only its surveyor sees it.</summary>
    Draft,

    /// <summary>In the queue.</summary>
    Lodged,

    Withdrawn,

    Returned,

    Registered,
}

/// <summary>A plan on its way to the register.</summary>
/// <param name="Options">As a query string.</param>
/// <param name="Job"><c>check</c> or <c>register</c> while such work is waiting or running.</param>
/// <param name="Error">Why the last job gave no report.</param>
internal sealed record Lodgement(
    long Id, LodgementState State, string Surveyor, string File, string Options, string? Plan, bool? Accepted,
    DateTime Created, DateTime? Lodged, string? Registrar, DateTime? Decided, string? Requisition, long? Dealing,
    string? Job, bool IsRunning, int? JobSeconds, string? Error, [property: JsonIgnore] string? StoredErrorParts)
{
    public const string Columns =
        """
        id, state, surveyor, file_name as file, options, plan, is_accepted as accepted,
        created_at as created, lodged_at as lodged, registrar, decided_at as decided, requisition, dealing,
        job, job_claim is not null as isrunning, extract(epoch from now() - job_asked_at)::integer as jobseconds, error,
        error_parts as storederrorparts
        """;

    /// <summary>Null unless the error mentions an option or a dealing.</summary>
    public IReadOnlyList<MessagePart>? ErrorParts => StoredMessageParts.Read(StoredErrorParts);
}
