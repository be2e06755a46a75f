using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Registry.Model;
using Registry.Model.Messages;

namespace Registry.Dealings.Catalogue;

/// <summary>One field of a request, as its property and its attribute describe it.</summary>
internal sealed class RequestField
{
    private readonly PropertyInfo property;
    private readonly Type valueType;

    public RequestField(PropertyInfo property, FieldAttribute attribute)
    {
        var type = property.PropertyType;
        this.property = property;
        Name = attribute.Name;
        Option = attribute as OptionAttribute;
        IsRepeatable = type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>);
        valueType = IsRepeatable ? type.GenericTypeArguments[0] : type;
    }

    public string Name { get; }

    /// <summary>How it is offered to users. Null if only C# callers can set it.</summary>
    public OptionAttribute? Option { get; }

    public string PropertyName => property.Name;

    public string ValueTypeName => (Nullable.GetUnderlyingType(valueType) ?? valueType).Name;

    public string JsonName => JsonNamingPolicy.CamelCase.ConvertName(property.Name);

    public string Label => Option!.Label;

    public string Help => $"{Option!.Help}{Syntax.Advice}";

    public string Placeholder => Option!.Placeholder ?? Syntax.Placeholder;

    public bool IsArgument => Option is ArgumentAttribute;

    public bool IsRepeatable { get; }

    public bool IsRequired => property.IsDefined(typeof(RequiredMemberAttribute));

    /// <summary>Whether every dealing has it, as all have a reason.</summary>
    public bool IsCommon => property.DeclaringType == typeof(CommonFields);

    public ValueSyntax Syntax => field ??= ValueSyntax.Of(valueType, Option?.Kind ?? default);

    public static InputException Unusable(string option, string text, FormatException expected) =>
        new($"{Mention.Option(option)} cannot be '{text}': write {expected.Message}.", expected);

    /// <summary>Reads one value. A time without an offset is in <paramref name="zone"/>.</summary>
    public object Parse(string text, AssumedZone zone)
    {
        try
        {
            return Syntax.Parse(text, zone);
        }
        catch (FormatException expected)
        {
            throw Unusable(Name, text, expected);
        }
    }

    /// <summary>What a request gives for it: null if nothing, and otherwise one value or, if it is repeatable, any number.</summary>
    public IReadOnlyList<object>? ValuesIn(DealingRequest request) => property.GetValue(request) switch
    {
        null => null,
        false when valueType == typeof(bool) => null,
        IEnumerable<object> list when IsRepeatable => [.. list],
        var value => [value],
    };

    /// <summary>Only while the request is being made.</summary>
    public void Set(CommonFields request, IReadOnlyList<object> values)
    {
        if (!IsRepeatable)
        {
            property.SetValue(request, values.Single());
            return;
        }

        var list = Array.CreateInstance(valueType, values.Count);
        values.ToArray().CopyTo(list, 0);
        property.SetValue(request, list);
    }
}
