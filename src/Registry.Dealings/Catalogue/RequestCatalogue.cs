using System.Reflection;

namespace Registry.Dealings.Catalogue;

/// <summary>Every record of this assembly that has a <see cref="RequestAttribute"/>. Nothing else lists the dealings.</summary>
internal static class RequestCatalogue
{
    /// <summary>By topic, then by name.</summary>
    public static IReadOnlyList<RequestType> All { get; } =
    [
        .. from record in typeof(DealingRequest).Assembly.GetTypes()
           where record.IsSubclassOf(typeof(DealingRequest)) && !record.IsAbstract
           let about = record.GetCustomAttribute<RequestAttribute>()!
           orderby about.Topic, about.Name
           select new RequestType(record, about),
    ];

    /// <summary>The fields that every dealing has.</summary>
    public static IReadOnlyList<RequestField> Common { get; } = [.. RequestType.FieldsOf(typeof(CommonFields))];

    public static RequestType? Named(string name) => All.FirstOrDefault(type => type.Name == name);

    public static RequestType Of<T>()
        where T : DealingRequest => Of(typeof(T));

    public static RequestType Of(DealingRequest request) => Of(request.GetType());

    private static RequestType Of(Type record) => All.Single(type => type.Record == record);
}
