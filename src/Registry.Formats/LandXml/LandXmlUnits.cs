using System.Globalization;
using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;
using Registry.Model;
using Registry.Model.Messages;

namespace Registry.Formats.LandXml;

/// <summary>A file's units of measure, as factors to metres, and its way of writing bearings.</summary>
internal sealed class LandXmlUnits
{
    private const double Foot = 0.3048;
    private const double SurveyFoot = 1200.0 / 3937;

    private readonly Func<string, double?> toDegrees;

    public LandXmlUnits(LandXmlElement? units, Func<LandXmlElement, Message, InputException> fault)
    {
        T Known<T>(string attribute, Func<string, T?> meaning, T otherwise) => units?[attribute] is not { } name ? otherwise
            : meaning(Profiles.Profile.Folded(name).Replace("metre", "meter", StringComparison.Ordinal))
                ?? throw fault(units, $"{attribute} {Excerpt.Quoted(name)} is not a unit that LandXML knows.");

        Length = Known<double?>("linearUnit", Linear, units?.Is("Imperial") == true ? Foot : 1)!.Value;
        Height = Known<double?>("elevationUnit", Linear, Length)!.Value;

        // LandXML has no square survey foot: areas follow the foot that lengths are in.
        var foot = Length == SurveyFoot ? SurveyFoot : Foot;
        Area = Known<double?>("areaUnit", name => Square(name, foot), Length * Length)!.Value;
        Volume = Known<double?>("volumeUnit", name => Cubic(name, foot), Length * Length * Length)!.Value;
        toDegrees = Known("directionUnit", Angular, Known("angularUnit", Angular, Angular("radians")!));
    }

    public double Length { get; }

    public double Height { get; }

    public double Area { get; }

    public double Volume { get; }

    public static double? Number(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) <= Limits.MaxCoordinate
            ? number
            : null;

    /// <summary>Null when the text is not an angle.</summary>
    public double? Degrees(string text) => toDegrees(text);

    private static double? Linear(string name) => name switch
    {
        "meter" or "meters" => 1,
        "millimeter" => 0.001,
        "centimeter" => 0.01,
        "kilometer" => 1000,
        "foot" or "feet" => Foot,
        "ussurveyfoot" => SurveyFoot,
        "inch" => Foot / 12,
        "mile" or "miles" => Foot * 5280,
        _ => null,
    };

    private static double? Square(string name, double foot) => name switch
    {
        "squaremeter" => 1,
        "hectare" => 10_000,
        "squaremillimeter" => 1e-6,
        "squarecentimeter" => 1e-4,
        "squarefoot" => foot * foot,
        "squareinch" => foot * foot / 144,
        "acre" => foot * foot * 43_560,
        "squaremiles" => foot * foot * 5280 * 5280,
        _ => null,
    };

    private static double? Cubic(string name, double foot) => name switch
    {
        "cubicmeter" => 1,
        "liter" => 0.001,
        "hectaremeter" => 10_000,
        "cubicinch" => Math.Pow(foot / 12, 3),
        "cubicfeet" or "cubicfoot" => Math.Pow(foot, 3),
        "cubicyard" => Math.Pow(foot * 3, 3),
        "acrefeet" => Math.Pow(foot, 3) * 43_560,
        "usgallon" => 0.003785411784,
        "impgallon" => 0.00454609,
        _ => null,
    };

    private static Func<string, double?>? Angular(string name) => name switch
    {
        "radians" => text => Number(text) * 180 / Math.PI,
        "grads" => text => Number(text) * 0.9,
        "decimaldegrees" => text => Number(text),
        "decimalddmmss" => Sexagesimal,
        _ => null,
    };

    /// <summary>D.MMSS, read as a decimal so that 88.3 is exactly 88°30'. Sixty seconds occur where programs round up.</summary>
    private static double? Sexagesimal(string text)
    {
        if (!decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var packed) || Math.Abs(packed) > 720)
        {
            return null;
        }

        var size = Math.Round(Math.Abs(packed), 9);
        var minutes = Math.Floor(size % 1 * 100);
        var seconds = size * 100 % 1 * 100;
        return minutes <= 60 && seconds <= 60 ? Math.Sign(packed) * (double)(Math.Floor(size) + (minutes / 60) + (seconds / 3600)) : null;
    }
}
