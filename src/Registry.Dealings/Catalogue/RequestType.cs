using System.Reflection;

namespace Registry.Dealings.Catalogue;

/// <summary>One kind of request, as its record and that record's attributes describe it.</summary>
internal sealed class RequestType(Type record, RequestAttribute about)
{
    /// <summary>Fields are compared by reference, so two threads must not each make their own.</summary>
    private readonly Lazy<IReadOnlyList<RequestField>> allFields = new(() => [.. FieldsOf(record)]);

    public Type Record { get; } = record;

    public RequestAttribute About => about;

    public string Name => about.Name;

    public bool HasCommand => about.Examples.Length > 0;

    public IReadOnlyList<RequestField> AllFields => allFields.Value;

    /// <summary>Those that users can give.</summary>
    public IReadOnlyList<RequestField> Fields => field ??= [.. AllFields.Where(IsOffered)];

    /// <summary>The file that is the whole of an HTTP request's body, if there is one. The other fields are then in its address.</summary>
    public RequestField? MainFile => Fields.FirstOrDefault(each => each.IsArgument && each.Syntax.Json == JsonShape.File);

    /// <summary>In the order of declaration, inherited ones first, but the common ones last.</summary>
    public static IEnumerable<RequestField> FieldsOf(Type record)
    {
        const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        var own =
            from property in record.GetProperties(Declared)
            let attribute = property.GetCustomAttribute<FieldAttribute>()
            where attribute is not null
            orderby property.MetadataToken
            select new RequestField(property, attribute);
        return record == typeof(CommonFields) ? own : FieldsOf(record.BaseType!).Concat(own).OrderBy(each => each.IsCommon);
    }

    /// <summary>Makes a request. The front end has seen to it that every required field has a value.</summary>
    public DealingRequest Create(FieldValues values) => values.SetOn((DealingRequest)Activator.CreateInstance(Record)!);

    private bool IsOffered(RequestField candidate) =>
        candidate.Option is not null && (candidate.IsCommon || about.OnlyFields?.Contains(candidate.PropertyName) != false);
}

/// <summary>The values that a front end has read, by field.</summary>
internal sealed class FieldValues : Dictionary<RequestField, IReadOnlyList<object>>
{
    /// <summary>Only while the request is being made.</summary>
    public T SetOn<T>(T request)
        where T : CommonFields
    {
        foreach (var (field, values) in this)
        {
            field.Set(request, values);
        }

        return request;
    }
}
