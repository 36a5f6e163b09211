using static FastTiling.IO.Tests.Images.TestPage;

namespace FastTiling.IO.Tests.Images;

public sealed class PageTests : ImageTest
{
    private const int Width = 120, Height = 80;

    /// <summary>Pages whose squares lie apart and have 4, 9, 16, 25 ... pixels.</summary>
    private static TestPage[] Planes(int count) => [.. Enumerable.Range(0, count).Select(i => Square(Width, Height, 5 + 15 * i, 10, 2 + i))];

    private static string Ome(params string[] images) =>
        $"""<?xml version="1.0"?><OME xmlns="http://www.openmicroscopy.org/Schemas/OME/2016-06" UUID="urn:a">{string.Concat(images)}</OME>""";

    private static string OmeImage(string pixels, string data = "<TiffData/>", string name = "a") =>
        $"""<Image Name="{name}"><Pixels {pixels}>{data}</Pixels></Image>""";

    private static byte[] Tiff(string description, params TestPage[] pages) => TestTiff.Of([pages[0].Described(description), .. pages[1..]]);

    [Theory]
    [InlineData("ImageJ=1.54\nimages=3\nchannels=3")]
    [InlineData("""{"shape": [3, 80, 120], "axes": "CYX"}""")]
    [InlineData("""<OME><Image><Pixels DimensionOrder="XYZCT" SizeC="3"><TiffData/></Pixels></Image></OME>""")]
    public void ChannelsInPagesCountTogether(string description)
    {
        MaskImage mask = Read(Tiff(description, Planes(3)));
        Assert.Equal(4 + 9 + 16, Count(mask));
        Assert.Contains("3 channels together", mask.Rule);
        Assert.Empty(Warnings);

        Assert.Equal(9, Count(Read(Tiff(description, Planes(3)), new() { Page = 2 })));
        Assert.Contains("channel 2 of 3", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("ImageJ=1.54\nimages=4\nchannels=2\nslices=2", 16 + 25)]
    [InlineData("""{"shape": [2, 2, 80, 120], "axes": "CZYX"}""", 9 + 25)]
    [InlineData("""<OME><Image><Pixels DimensionOrder="XYTCZ" SizeC="2" SizeT="2"><TiffData/></Pixels></Image></OME>""", 9 + 25)]
    public void ASliceOfAHyperstackHasAllItsChannels(string description, int pixels)
    {
        byte[] tiff = Tiff(description, Planes(4));
        Assert.Contains("--slice", Refusal(tiff));
        Assert.Equal(pixels, Count(Read(tiff, new() { Slice = 2 })));
        Assert.Equal(4 + 9 + 16 + 25, Count(Read(tiff, new() { AllPages = true })));
        Assert.Contains("slices 1 to 2", Refusal(tiff, new() { Slice = 3 }));
    }

    [Theory]
    [InlineData(270, "ImageJ=1.54\nimages=3\nslices=3")]
    [InlineData(270, """{"shape": [3, 80, 120], "truncated": true}""")]
    [InlineData(33629, new[] { 0, 0, 0 })]
    public void AStackWithOneDirectoryIsAStack(int tag, object value)
    {
        TestPage[] planes = Planes(3);
        byte[] tiff = TestTiff.Of(planes[0].With(tag, value) with { Undescribed = planes[1..] });
        Assert.Contains("stack of 3 pages", Refusal(tiff));
        Assert.Equal(16, Count(Read(tiff, new() { Page = 3 })));
        Assert.Equal(4 + 9 + 16, Count(Read(tiff, new() { AllPages = true })));
    }

    [Fact]
    public void AStackThatLacksPlanesIsAnError()
    {
        Assert.Contains("describes 3 planes", Refusal(Tiff("ImageJ=1.54\nimages=3\nchannels=3", Planes(2))));
        Assert.Contains("truncated", Refusal(Tiff("ImageJ=1.54\nimages=3\nchannels=3", Planes(1))));
    }

    [Fact]
    public void ASmallerSceneIsNoLevel()
    {
        byte[] tiff = Tiff(
            Ome(OmeImage("", """<TiffData IFD="0"/>"""), OmeImage("", """<TiffData IFD="1"/>""")),
            Planes(1)[0],
            Square(Width / 2, Height / 2, 5, 5, 3));
        Assert.Contains("stack of 2 pages", Refusal(tiff));
        Assert.Contains("page 2 has 60 x 40", Refusal(tiff, new() { AllPages = true }));
        Assert.Equal(9, Count(Read(tiff, new() { Page = 2 })));
    }

    [Fact]
    public void SmallerPagesThatNothingExplainsGetAWarning()
    {
        TestPage half = Square(Width / 2, Height / 2, 5, 5, 3);
        Read(TestTiff.Of(Planes(1)[0], half.Reduced()));
        Assert.Empty(Warnings);
        Read(TestTiff.Of(Planes(1)[0], half));
        Read(TestTiff.Of(Planes(1)[0], Square(30, 70, 5, 5, 3)));
        Read(TestTiff.Of(Planes(1)[0] with { SubPages = Planes(1) }));
        Assert.Equal(3, Warnings.Count);
    }

    [Fact]
    public void PlanesInOtherFilesGetAWarning()
    {
        const string Data = """<TiffData IFD="0"><UUID>urn:a</UUID></TiffData><TiffData IFD="0" FirstC="1"><UUID>urn:b</UUID></TiffData>""";
        Read(Tiff(Ome(OmeImage("SizeC='2'", Data)), Planes(1)));
        Assert.Contains("other files", Assert.Single(Warnings));
    }

    [Fact]
    public void ASlideSaysWhatAChosenPageIs()
    {
        byte[] slide = Tiff(
            "Aperio Image Library\n120x80|MPP = 0.5",
            Planes(1)[0] with { Tile = (16, 16, 1) },
            Square(30, 20, 5, 5, 3),
            Square(200, 200, 5, 5, 4).Described("Aperio Image Library\nlabel 200x200").Reduced(),
            Square(300, 90, 5, 5, 5).With(254, 9));
        MaskImage full = Read(slide);
        Assert.Equal((4, (0.5, 0.5)), (Count(full), full.StatedPixelSize));
        Assert.Empty(Warnings);

        MaskImage thumbnail = Read(slide, new() { Page = 2 });
        Assert.Contains("the thumbnail at 1/4", thumbnail.Rule);
        Assert.Equal((2, 2), thumbnail.StatedPixelSize);
        Assert.Contains("label", Read(slide, new() { Page = 3 }).Rule);
        Assert.Contains("macro", Read(slide, new() { Page = 4 }).Rule);
        Assert.Equal(3, Warnings.Count);
    }

    [Fact]
    public void ALabelOrMacroImageIsNeverTakenUnasked()
    {
        TestPage large = Square(300, 200, 5, 5, 9), scan = Planes(1)[0];
        Assert.Equal(4, Count(Read(Tiff("Label Image", large, scan.Described("level=0 mag=20")))));
        Assert.Equal(4, Count(Read(TestTiff.Of(scan.With(65421, 20f), large.With(65421, -1f)))));
        Assert.Equal(4, Count(Read(Tiff(Ome(OmeImage("", "<TiffData IFD='0'/>"), OmeImage("", "<TiffData IFD='1'/>", "macro image")), scan, large))));
        Assert.Contains("--page", Refusal(Tiff("<scn xmlns='http://www.leica-microsystems.com/scn/2010/10/01'/>", large, scan)));
    }

    [Fact]
    public void AnAkoyaSlidesChannelsCountTogether()
    {
        static string Typed(string type) => $"<PerkinElmer-QPI-ImageDescription><ImageType>{type}</ImageType>";

        TestPage[] channels = [.. Planes(2).Select(plane => plane.Described(Typed("FullResolution")))];
        Assert.Equal(4 + 9, Count(Read(TestTiff.Of([.. channels, Square(200, 200, 5, 5, 9).Described(Typed("Overview"))]))));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void APhotographThatIsTooLargeIsReadFromALevel(bool isInSubDirectory)
    {
        // Only the level is decoded, so one stored row stands for the full page.
        const int Full = 40_000, Level = 200, Factor = Full / Level;
        var random = new Random(1);
        TestPage level = new TestPage(Level, Level, (x, y, _, _) => (ulong)((x / 40 == 3 && y / 40 == 1 ? 90 : 220) + random.Next(12))).Reduced();
        TestPage full = Square(Full, 1, 0, 0, 1).With(257, new long[] { Full });
        MaskImage mask = Read(isInSubDirectory ? TestTiff.Of(full with { SubPages = [level] }) : TestTiff.Of(full, level));
        Assert.Equal((Factor, Factor), mask.Reduction);
        Assert.Contains("1/200", mask.Rule);

        var tile = TileShape.Square(60 * Factor);
        Position centre = Assert.Single(Tiling.Cover(mask.AsSpecimen(), tile).Tiles.ToArray());
        Assert.Equal(140 * Factor, centre.X, tolerance: 3 * Factor);
        Assert.Equal(60 * Factor, centre.Y, tolerance: 3 * Factor);
        Assert.True(CoverageVerifier.Verify(mask.AsSpecimen(), tile, [centre]).IsValid);
        Assert.InRange(CoverageVerifier.Verify(mask.AsSpecimen(), tile, []).FirstUncovered!.Value.X, 110 * Factor, 130 * Factor);
    }

    [Fact]
    public void AMaskIsNeverReadFromALevel()
    {
        TestPage full = Square(100_000, 1, 0, 0, 1).With(257, new long[] { 100_000 });
        Assert.Contains("limit", Refusal(TestTiff.Of(full, Square(100, 100, 5, 5, 9).Reduced())));
    }

    [Theory]
    [InlineData("ImageJ=1.54\nunit=\\u00B5m", 2, 13, 1, 6.5)]
    [InlineData("ImageJ=1.54\nunit=mm", 500, 1, 1, 2.0)]
    [InlineData("ImageJ=1.54\nunit=pixel", 1, 1, 1, null)]
    [InlineData("", 2000, 1, 3, 5.0)]
    [InlineData("", 2540, 1, 2, 10.0)]
    [InlineData("", 300, 1, 2, null)]
    [InlineData("<OME><Image><Pixels PhysicalSizeX='250' PhysicalSizeXUnit='nm' PhysicalSizeY='0.25'><TiffData/></Pixels></Image></OME>", 72, 1, 2, 0.25)]
    public void TheStatedPixelSizeIsRead(string description, int pixels, int units, int unit, double? size)
    {
        MaskImage mask = Read(Tiff(description, Planes(1)[0].With(282, (pixels, units)).With(296, unit)));
        Assert.Equal(size, mask.StatedPixelSize?.X);
        Assert.Equal(size, mask.StatedPixelSize?.Y);
        Assert.Equal(size is not null, mask.Rule!.Contains("µm a pixel", StringComparison.Ordinal));
    }
}
