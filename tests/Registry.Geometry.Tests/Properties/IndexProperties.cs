using Registry.Geometry.Indexes;
using Registry.Geometry.Tests.Support;

namespace Registry.Geometry.Tests.Properties;

public class IndexProperties
{
    [Fact]
    public void The_index_finds_what_a_scan_finds() => Seeds.Run(12, random =>
    {
        // Whole numbers, so that many centres tie and many boxes only touch.
        Point3 Place(int within) => new(random.Next(within), random.Next(within), random.Next(within));
        Box Any() => Place(30) is var corner ? new(corner, corner + Place(4)) : default;

        var boxes = Enumerable.Range(0, random.Next(2000)).Select(_ => Any()).ToArray();
        var index = new BoxTree<int>(Enumerable.Range(0, boxes.Length), i => boxes[i]);
        foreach (var probe in Enumerable.Range(0, 20).Select(_ => Any()))
        {
            Assert.Equal(index.Items.Where(i => boxes[i].Intersects(probe)), index.Near(probe).Order());
        }
    });
}
