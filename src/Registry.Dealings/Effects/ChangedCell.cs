using Registry.Data.Rows;
using Registry.Model.Units;

namespace Registry.Dealings.Effects;

/// <summary>One way in which the rights in a cell differ.</summary>
/// <param name="Interest">The row that is gained or lost, in whole or in part.</param>
/// <param name="IsGain">False for a loss.</param>
/// <param name="Share">How much of the whole.</param>
/// <param name="Detail">What changed, where it is a term or a priority.</param>
internal sealed record RightChange(Interest Interest, bool IsGain, Share Share, string? Detail = null)
{
    /// <summary>Whether it is only the mortgage's place among others that changes.</summary>
    public bool IsOfPriority { get; init; }
}

/// <summary>A cell whose rights differ, with the interests in force there before and after.</summary>
internal sealed record ChangedCell(
    RightsCell Cell, SpaceSize Size, IReadOnlyList<Interest> Before, IReadOnlyList<Interest> After, IReadOnlyList<RightChange> Changes);
