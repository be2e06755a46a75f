using Registry.Model.Plans;

namespace Registry.Formats.Writing;

/// <summary>Writes a plan in one file format. A writer holds no state. Shapes must be sound, as those in a register are.</summary>
internal interface IPlanWriter
{
    /// <summary>As a user asks for it, in lower case.</summary>
    string Name { get; }

    /// <summary>The file name endings that mean this format, the usual one first.</summary>
    IReadOnlyList<string> Extensions { get; }

    /// <summary>Whether the plan that it is given should have its walls and slabs.</summary>
    bool WantsElements => false;

    /// <param name="header">All of the plan but its units. A writer does not read <see cref="Plan.Units"/>.</param>
    /// <param name="units">The plan's units.</param>
    /// <param name="output">Where to write. It is left open.</param>
    /// <returns>A sentence for each thing that the format could not hold as it is.</returns>
    Task<IReadOnlyList<string>> WriteAsync(Plan header, IUnitSource units, Stream output);
}
