using System.Data;
using Dapper;
using NetTopologySuite.Geometries;
using NtsGeometry = NetTopologySuite.Geometries.Geometry;

namespace Registry.Data.Shapes;

/// <summary>Dapper refuses a parameter of a type that it does not know. This has it pass geometries to and from Npgsql unchanged.</summary>
internal sealed class DapperGeometry : SqlMapper.ITypeHandler
{
    private static readonly Lazy<DapperGeometry> Registered = new(Register);

    public static void EnsureRegistered() => _ = Registered.Value;

    public void SetValue(IDbDataParameter parameter, object value) => parameter.Value = value;

    public object? Parse(Type destinationType, object value) => value is DBNull ? null : value;

    private static DapperGeometry Register()
    {
        var handler = new DapperGeometry();
        Type[] types = [typeof(NtsGeometry), typeof(Point), typeof(LineString), typeof(Polygon), typeof(Polygon[]), typeof(MultiPolygon)];
        foreach (var type in types)
        {
            SqlMapper.AddTypeHandler(type, handler);
        }

        return handler;
    }
}
