using Dapper;
using Npgsql;
using Registry.Data.Shapes;
using Registry.Geometry;
using Registry.Geometry.Construction;
using Registry.Geometry.Regions;
using Registry.Geometry.Tests.Support;
using TestDatabase = Registry.Register.Tests.Support.TestDatabase;

namespace Registry.Register.Tests.Geometry;

/// <summary>SFCGAL as an oracle. It refuses a face that rounding has warped, so these lots are turned but not rounded.</summary>
public sealed class SfcgalTests : IDisposable
{
    private readonly TestDatabase database = TestDatabase.Empty();

    [Fact]
    public void Volumes_of_lots_remainders_and_overlaps_agree_wherever_it_accepts_the_solids()
    {
        using var connection = database.Connect();
        connection.Execute("create extension postgis_sfcgal cascade");
        int asked = 0, answered = 0;
        void Agrees(double volume, IEnumerable<Solid> solids)
        {
            asked++;
            var expected = solids.Select(solid => VolumeOf(connection, solid)).ToList();
            if (!expected.Contains(null))
            {
                answered++;
                Assert.Equal(expected.Sum()!.Value, volume, tolerance: 1e-4 + (1e-6 * volume));
            }
        }

        foreach (var random in Seeds.Or(8).Select(seed => new Random(seed)))
        {
            var exact = Placement.Any(random) with { Origin = default, IsRounded = false };
            var plan = (random.Next(3) == 0 ? Subdivision.Interlocking(random) : Subdivision.Sloping(random)).Placed(exact);
            var lots = Array.ConvertAll(plan.Lots, Make.Sound);
            foreach (var solid in lots.Concat(Booleans.Difference([Make.Sound(plan.Parent)], lots[..1], Tolerances.Default)))
            {
                Agrees(solid.Volume!.Value, [solid]);
            }

            var slide = random.Direction();
            var moved = Make.Sound(plan.Lots[0].Moved(point => point + slide));
            var overlap = Region.Common(new([lots[0]], Tolerances.Default), new([moved], Tolerances.Default));
            Agrees(overlap.Size().Volume!.Value, Booleans.Intersection([lots[0]], [moved], Tolerances.Default));
        }

        Assert.InRange(answered, asked / 2, asked);
    }

    public void Dispose() => database.Dispose();

    private static double? VolumeOf(NpgsqlConnection connection, Solid solid)
    {
        try
        {
            return connection.ExecuteScalar<double>(
                "select ST_Volume(ST_MakeSolid(ST_GeomFromEWKB(@faces)))", new { faces = Ewkb.Surface(solid.Faces, 0) });
        }
        catch (PostgresException refusal) when (refusal.SqlState == PostgresErrorCodes.InternalError)
        {
            return null;
        }
    }
}
