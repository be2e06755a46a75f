using Registry.Ifc.Step;

namespace Registry.Ifc.Schema;

/// <summary>The attributes that IFC's objects share, at the positions that every schema version gives them.</summary>
internal static class RootAttributes
{
    extension(Entity entity)
    {
        public string GlobalId => entity[0].Text ?? $"#{entity.Id}";

        public string? Name => entity[2].Text;

        public string? Description => entity[3].Text;

        public string? ObjectType => entity[4].Text;

        /// <summary>A spatial element's everyday name, such as Kitchen.</summary>
        public string? LongName => entity[7].Text;

        /// <summary>For messages, such as <c>space 'A101' (0BTBFw6f90Nfh9rP1dlXrr)</c>.</summary>
        public string Title => (entity.Type == "IFCSPACE" ? "space" : entity.Type)
            + (entity.Name is { } name ? $" '{name}' ({entity.GlobalId})" : $" {entity.GlobalId}");
    }
}
