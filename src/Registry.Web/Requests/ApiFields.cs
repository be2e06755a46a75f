using Registry.Dealings.Catalogue;
using Registry.Web.Access;

namespace Registry.Web.Requests;

/// <summary>Which of the catalogue's fields the API takes, and how it knows their names.</summary>
internal static class ApiFields
{
    public static IEnumerable<RequestField> InApi(this IEnumerable<RequestField> fields) =>
        fields.Where(field => !field.Option!.IsCommandLineOnly);

    public static Role LeastRole(this RequestType type) => Enum.Parse<Role>(type.About.LeastRole, ignoreCase: true);

    /// <summary>Hyphens and letter case do not tell names apart, so <c>adopt-parents</c> is <c>adoptParents</c>.</summary>
    public static bool IsSameName(string a, string b) =>
        a.Where(char.IsLetter).Select(char.ToUpperInvariant).SequenceEqual(b.Where(char.IsLetter).Select(char.ToUpperInvariant));
}
