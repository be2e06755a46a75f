using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Registry.Ifc.Step;

/// <summary>A record that has been written.</summary>
internal readonly record struct Ref(int Id);

/// <summary>A parameter that is written as it stands, such as <c>.ELEMENT.</c> or <c>*</c>.</summary>
internal readonly record struct StepLiteral(string Text);

/// <summary>A value wrapped in the name of its type.</summary>
internal sealed record Typed(string Type, object Value);

/// <summary>
/// Writes the records of a STEP file. A parameter is null, a string, a number, a boolean, one of the above, or a list or tuple.
/// </summary>
internal sealed class StepWriter(TextWriter text)
{
    private int count;

    public Ref Add(string type, params object?[] parameters)
    {
        text.Write($"#{++count}=");
        Statement(type, parameters);
        return new(count);
    }

    public void Statement(string keyword, params object?[] parameters)
    {
        text.Write(keyword);
        if (parameters.Length > 0)
        {
            Write(parameters);
        }

        text.Write(";\n");
    }

    private void Write(object? value)
    {
        switch (value)
        {
            case Typed typed:
                text.Write(typed.Type);
                Write(new[] { typed.Value });
                break;
            case ITuple tuple:
                Write(Enumerable.Range(0, tuple.Length).Select(index => tuple[index]));
                break;
            case IEnumerable list and not string:
                var separator = "";
                text.Write('(');
                foreach (var item in list)
                {
                    text.Write(separator);
                    Write(item);
                    separator = ",";
                }

                text.Write(')');
                break;
            default:
                text.Write(Simple(value));
                break;
        }
    }

    private static string Simple(object? value) => value switch
    {
        null => "$",
        string words => StepText.Encode(words),
        bool truth => truth ? ".T." : ".F.",
        Ref record => $"#{record.Id}",
        StepLiteral token => token.Text,
        int whole => whole.ToString(CultureInfo.InvariantCulture),
        double real when double.IsFinite(real) => WithPoint((Math.Round(real, 9) + 0.0).ToString("R", CultureInfo.InvariantCulture)),
        _ => throw new ArgumentException($"STEP has no form for {value}.", nameof(value)),
    };

    // A STEP real always has a decimal point, also ahead of an exponent.
    private static string WithPoint(string number)
    {
        if (number.Contains('.'))
        {
            return number;
        }

        return number.Contains('E') ? number.Replace("E", ".E") : number + ".";
    }
}
