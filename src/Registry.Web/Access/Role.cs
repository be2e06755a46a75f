using System.Security.Claims;

namespace Registry.Web.Access;

/// <summary>Each role may do all that the one before it may.</summary>
public enum Role
{
    /// <summary>Reads the register.</summary>
    Viewer,

    /// <summary>Checks plans, and lodges them.</summary>
    Surveyor,

    /// <summary>Registers plans and other dealings.</summary>
    Registrar,

    /// <summary>Manages accounts.</summary>
    Admin,
}

internal static class Roles
{
    public static string Code(this Role role) => role.ToString().ToLowerInvariant();

    /// <summary>Every route says which role it needs; one that does not is closed to all.</summary>
    public static T For<T>(this T route, Role least)
        where T : IEndpointConventionBuilder =>
        route.RequireAuthorization(policy => policy.RequireAssertion(context => context.User.Role() >= least));

    /// <summary>The greatest that the user has.</summary>
    public static Role? Role(this ClaimsPrincipal user) =>
        Enum.GetValues<Role>().Where(role => user.IsInRole(role.Code())).Select(role => (Role?)role).Max();

    public static string Name(this ClaimsPrincipal user) => user.Identity!.Name!;

    public static ClaimsPrincipal Principal(string scheme, string name, Role? role, params IEnumerable<Claim> more) =>
        new(new ClaimsIdentity(
            [new(ClaimTypes.NameIdentifier, name), new(ClaimTypes.Name, name), new(ClaimTypes.Role, role?.Code() ?? ""), .. more], scheme));
}
