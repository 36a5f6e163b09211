using static FastTiling.IO.Tests.RegionAssert;

namespace FastTiling.IO.Tests;

public sealed class ImageJRoiTests
{
    private static readonly RoiFile Box = new(RoiFile.Rectangle, 10, 20, 110, 70);
    private static readonly RoiFile Oval = new(RoiFile.Oval, 0, 0, 2000, 1000);
    private static readonly RoiFile Triangle =
        new(RoiFile.Polygon, 1, 2) { Vertices = [(1.5f, 2.25f), (9, 2), (1, 8)] };
    private static readonly RoiFile Points = Triangle with { Type = RoiFile.Point, Name = "cells" };
    private static readonly RoiFile Spline = new(RoiFile.Polygon)
    {
        Vertices = [(200, 100), (100, 200), (0, 100), (100, 0)],
        Options = RoiFile.SplineFit,
    };

    // A parabola over (0, 0) to (400, 0), with a hole under another, and an island in that.
    private static readonly RoiFile Composite = new(RoiFile.Rectangle)
    {
        Path =
        [
            0, 190, 30, 1, 210, 30, 1, 200, 40, 4,
            0, 100, 20, 3, 100, 20, 200, 220, 300, 20, 4,
            0, 0, 0, 2, 200, 400, 400, 0, 4,
        ],
    };

    [Fact]
    public void BoxesAndPolygonsKeepTheirCoordinates()
    {
        Assert.Equal((10, 20, 110, 70), Read(Box).Extent());
        Assert.Equal(LengthUnit.Pixel, Read(Box).Unit);
        Assert.Equal((-30, 50000, 5, 62000), Read(new RoiFile(RoiFile.Rectangle, -30, 50000, 5, 62000)).Extent());
        RoiFile exact = Box with { Options = RoiFile.SubPixel, Reals = [0.5f, 1.5f, 90000, 2] };
        Assert.Equal((0.5, 1.5, 90000.5, 3.5), Read(exact).Extent());
        foreach (byte type in (byte[])[RoiFile.Polygon, RoiFile.Freehand, RoiFile.Traced])
        {
            Assert.Equal([1, 9, 1], Read(Triangle with { Type = type }).X.ToArray());
            Assert.Equal([2.25, 2, 8], Read(Triangle with { Type = type, Options = RoiFile.SubPixel }).Y.ToArray());
        }
    }

    [Fact]
    public void AnOvalIsHeldWholeAndStaysInItsBox()
    {
        PolygonSet oval = Read(Oval);
        HoldsAll(oval, Ellipse(1000, 500, 999.9999, 499.9999));
        HoldsNone(oval, Ellipse(1000, 500, 1000.5, 500.5));
        Assert.Equal((0, 0, 2000, 1000), oval.Extent());
    }

    [Fact]
    public void AnOvalThatIsLeftOutTakesNothingBesideIt()
    {
        using var folder = new ScratchFolder();
        var options = new ReadOptions { Except = folder.Save("oval.roi", Oval.ToBytes()) };
        PolygonSet rest = Reading.Of(new RoiFile(RoiFile.Rectangle, -9, -9, 3000, 3000).ToBytes(), options).Regions;
        HoldsAll(rest, Ellipse(1000, 500, 1000.001, 500.001));
        HoldsNone(rest, Ellipse(1000, 500, 999.5, 499.5));
    }

    [Fact]
    public void RoundedCornersAndSlantedEllipsesAreCurves()
    {
        PolygonSet rounded = Read(Box with { CornerDiameter = 40 });
        Assert.Equal((10, 20, 110, 70), rounded.Extent());
        HoldsAll(rounded, Ellipse(30, 40, 19.9999, 19.9999).Concat(Ellipse(90, 50, 19.9999, 19.9999)));
        HoldsNone(rounded, [new(15, 25), new(105, 25), new(105, 65), new(15, 65)]);

        PolygonSet slanted =
            Read(new RoiFile(RoiFile.Freehand) { Subtype = 3, Reals = [0, 0, 100, 100], Aspect = 0.5f });
        HoldsAll(slanted, [new(0.01, 0.01), new(74.99, 25.01)]);
        HoldsNone(slanted, [new(76, 24), new(101, 101)]);
    }

    [Fact]
    public void ACompositeHasCurvesHolesAndIslands()
    {
        PolygonSet shape = Read(Composite);
        double[] steps = [.. Enumerable.Range(1, 498).Select(i => i / 499.0)];
        static Position Hole(double t) =>
            new(100 + (300 * t * t * (1 - t)) + (200 * t * t * t), 20 + (600 * t * t * (1 - t)));

        HoldsAll(shape, steps.Select(t => new Position(400 * t, (800 * t * (1 - t)) - 1e-6)));
        HoldsNone(shape, steps.Select(t => new Position(400 * t, (800 * t * (1 - t)) + 0.1)));
        HoldsAll(shape, steps.Select(Hole).Select(edge => edge with { Y = edge.Y + 1e-6 }));
        Assert.Equal((false, true), (shape.Holds(200, 70), shape.Holds(200, 33)));
    }

    // A closed spline through the corners of a square passes 11/16 of the way out along each axis between them.
    [Fact]
    public void ASplineBulgesPastItsPoints() =>
        Assert.Equal((true, false), (Read(Spline).Holds(168.7, 168.7), Read(Spline).Holds(168.8, 168.8)));

    [Fact]
    public void LinesEncloseNothingAndArrowsAreReported()
    {
        PolygonSet bend = Read(Triangle with { Type = RoiFile.Polyline });
        Assert.Equal((true, false), (bend.Holds(5, 2), bend.Holds(3, 4)));

        var line = new RoiFile(RoiFile.Line) { Reals = [1, 2, 3, 4] };
        Reading reading = Reading.Of(RoiFile.Set(line, line with { Subtype = 2, Reals = [0, 0, 99, 99] }));
        Assert.Equal((1, 2, 3, 4), reading.Regions.Extent());
        Assert.Contains("'001.roi': an arrow is no specimen", Assert.Single(reading.Warnings));
    }

    [Fact]
    public void ASetIsChosenFromAndNamed()
    {
        byte[] set = Packed.Gzip(RoiFile.Set(Box, Composite with { Name = "µ", Group = 2 }, Points));
        var named = new ReadOptions { RegionColumn = "name" };
        Assert.Equal(["000", "µ", "µ", "cells", "cells", "cells"], Reading.Of(set, named).Regions.Items.Names!);
        Assert.Equal(
            ["000", "µ", "cells", "cells", "cells"],
            Reading.Of(set, named with { Whole = true }).Specimen.Items.Names!);
        Assert.Equal(3, Reading.Of(set, new ReadOptions { Where = [("name", "cells")] }).Points.X.Length);
        Assert.Equal(2, Reading.Of(set, new ReadOptions { Where = [("class", "2")] }).Regions.PolygonEnds.Length);
    }

    [Fact]
    public void ATableMayStartWithTheSignature() => Assert.Equal(1, Reading.Of("Iout,x,y\n1,2,3\n").Points.X.Length);

    [Fact]
    public void AFileThatIsCutShortIsRefused()
    {
        byte[] whole = (Triangle with { Name = "a" }).ToBytes();
        for (int length = 5; length < whole.Length; length++)
            Assert.Contains("cut short", Reading.Refusal(whole[..length]));
    }

    [Fact]
    public void DamagedFilesAreReadOrRefused()
    {
        var random = new Random(17);
        RoiFile[] rois = [Box with { CornerDiameter = 9 }, Oval, Spline with { Options = 129 }, Points, Composite];
        byte[][] samples = [.. rois.Select(roi => roi.ToBytes()), RoiFile.Set(rois)];
        int read = 0, refused = 0;
        for (int trial = 0; trial < 3000; trial++)
        {
            byte[] content = [.. samples[trial % samples.Length]];
            for (int changes = random.Next(1, 5); changes > 0; changes--)
                content[random.Next(4, content.Length)] = (byte)(random.Next(3) == 0 ? 255 : random.Next(256));
            try
            {
                if (Reading.Of(content).Specimen is PolygonSet regions)
                    Assert.True(regions.X.ToArray().Concat(regions.Y.ToArray()).All(double.IsFinite));
                read++;
            }
            catch (InvalidDataException)
            {
                refused++;
            }
        }

        Assert.True(read > 100 && refused > 100, $"{read} read, {refused} refused");
    }

    private static PolygonSet Read(RoiFile roi) => Reading.Of(roi.ToBytes()).Regions;
}
