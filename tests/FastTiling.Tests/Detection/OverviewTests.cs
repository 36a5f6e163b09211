using System.Numerics;

namespace FastTiling.Tests.Detection;

/// <summary>What real overviews hold beside the specimen.</summary>
public class OverviewTests
{
    private const int Width = 600, Height = 300;

    private static readonly Vector3 Glass = new(238, 238, 240), Pink = new(200, 120, 170), Teal = new(120, 190, 190), Grey = new(150);

    private readonly Random random = new(1);
    private readonly byte[,] mask = new byte[Height, Width], dropped = new byte[Height, Width];

    [Fact]
    public void DustIsLeftOutAndCountedButALoneCellIsKept()
    {
        Vector3 Paint(int x, int y) => In(x, y, 300, 150, 50) ? Tissue(Pink)
            : In(x, y, 50, 50, 2) ? Grey : In(x, y, 500, 50, 2) ? Pink : In(x, y, 500, 250, 2) ? Teal : Glass;

        DetectionResult result = Detect(Paint);
        Assert.Equal((0, 255, 255, 255), (mask[50, 50], dropped[50, 50], mask[50, 500], mask[250, 500]));
        Assert.Equal((1, dropped.Cast<byte>().Count(pixel => pixel != 0), 2), (result.DirtPieces, result.DirtPixels, result.Specks));
        DetectionResult saved = Detect(Paint, new() { MinArea = result.SpeckArea });
        Assert.Equal((2, 0), (saved.DroppedPieces, saved.Specks));
        Assert.Equal(0, Detect(Paint, new() { Sensitivity = 2 }).DirtPieces);
    }

    [Fact]
    public void AnUnstainedCoreBesideStainedOnesIsKept()
    {
        Detect((x, y) => In(x, y, 300, 150, 60) ? Tissue(Pink) : In(x, y, 60, 60, 10) ? new Vector3(226, 226, 228) : Glass);
        Assert.Equal(255, mask[60, 60]);
    }

    [Fact]
    public void ALabelAndAFrameAreLeftOutButNotTheSpecimenThatTouchesThem()
    {
        DetectionResult result = Detect((x, y) =>
            In(x, y, 400, 150, 40) || In(x, y, 150, 200, 30) ? Tissue(Pink)
            : x < 125 || y < 12 ? new Vector3(10 + random.Next(8))
            : x == 300 ? new Vector3(0, 255, 0) : Glass);
        Assert.Equal((0, 0, 0), (mask[100, 50], mask[4, 400], mask[100, 300]));
        Assert.Equal((255, 255, 255), (mask[150, 400], mask[200, 150], mask[200, 128]));
        Assert.True(result.EdgePixels > 100 * Height);
    }

    [Fact]
    public void ACoverGlassEdgeAcrossTheSlideIsLeftOut()
    {
        Detect((x, y) => In(x, y, 300, 200, 40) ? Tissue(Grey) : y is > 60 and < 85 ? new Vector3(y % 8 < 4 ? 60 : 180) : Glass);
        Assert.Equal((0, 255, 255), (mask[70, 300], dropped[70, 300], mask[200, 300]));
    }

    [Fact]
    public void SaturatedGlassBesideAStraightEdgeIsNoPadding()
    {
        Detect((x, y) => In(x, y, 300, 200, 40) ? Grey : y is > 60 and < 85 ? Grey : new Vector3(300));
        Assert.Equal((255, 0), (mask[200, 300], mask[200, 100]));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(25)]
    public void ARectangleAndASpeckOnASaturatedBackgroundAreKeptWhole(int noise)
    {
        static bool IsSpecimen(int x, int y) => (x is > 100 and < 300 && y is > 80 and < 200) || (x is >= 500 and < 503 && y is >= 50 and < 53);

        var pixels = new byte[Height, Width];
        for (int i = 0; i < pixels.Length; i++)
            pixels[i / Width, i % Width] = (byte)(IsSpecimen(i % Width, i / Width) ? 120 + random.Next(noise) : 255);
        SpecimenDetector.Detect(pixels, PixelFormat.Gray, mask);
        Assert.DoesNotContain(Enumerable.Range(0, pixels.Length), i => IsSpecimen(i % Width, i / Width) && mask[i / Width, i % Width] == 0);
        Assert.Equal(0, mask[250, 400]);
    }

    [Fact]
    public void ShadingThatRepeatsInEachFieldIsGlass()
    {
        static float Vignette(int position, int field) => 25 * MathF.Pow(2f * (position % field) / field - 1, 2);

        DetectionResult result = Detect((x, y) => (In(x, y, 280, 140, 40) ? Tissue(new(70)) : Glass) - new Vector3(Vignette(x, 200) + Vignette(y, 150)));
        Assert.Equal(255, mask[140, 280]);
        Assert.InRange(result.Pixels, Math.PI * 40 * 40, Math.PI * 55 * 55);
    }

    [Fact]
    public void ASoftEdgeGetsAWiderMarginThanASharpOne()
    {
        Detect((x, y) => In(x, y, 150, 150, 60) || In(x, y, 450, 150, 20) ? Pink : In(x, y, 450, 150, 60) ? Glass - new Vector3(6) : Glass);
        Assert.Equal((255, 0, 255), (mask[150, 211], mask[150, 215], mask[150, 515]));
    }

    [Fact]
    public void AnyChannelMakesSpecimenAndADimFocusCountsBesideABrightOne()
    {
        const int Channels = 5;
        var pixels = new ushort[Height, Channels * Width];
        for (int i = 0; i < pixels.Length; i++)
        {
            (int y, int x, int channel) = (i / Channels / Width, i / Channels % Width, i % Channels);
            int light = channel == 0 && In(x, y, 100, 100, 30) ? 50_000 : channel is 0 or 4 && In(x, y, 300 + 50 * channel, 200, 8) ? 40 : 0;
            pixels[y, i % (Channels * Width)] = (ushort)(500 + light + random.Next(20));
        }

        DetectionResult result = SpecimenDetector.Detect(Photograph.FromChannels(pixels, Channels), mask);
        Assert.Equal((255, 255, 255, 0), (mask[100, 100], mask[200, 300], mask[200, 500], mask[50, 400]));
        Assert.Equal(Illumination.BrightOnDark, result.Illumination);
    }

    [Fact]
    public void ManyLonePixelsAreASpecimen()
    {
        Detect((x, y) => x % 30 == 7 && y % 30 == 7 ? Grey : Glass);
        Assert.Equal((255, 0), (mask[37, 37], mask[52, 52]));
    }

    [Fact]
    public void TextureWithoutGlassIsAllSpecimen()
    {
        float[] blotches = [.. Enumerable.Range(0, Width * Height).Select(_ => 60 * random.NextSingle())];
        DetectionResult result = Detect((x, y) => new Vector3(80 + blotches[y / 3 * Width + x / 3] + blotches[y / 7 * Width + x / 7]));
        Assert.Equal((Illumination.NoBackground, Width * Height), (result.Illumination, result.Pixels));
    }

    [Fact]
    public void ALargePhotographKeepsACellOfAFewPixels()
    {
        const int Side = 2901;
        byte[,] pixels = new byte[Side, Side], found = new byte[Side, Side];
        for (int y = 0; y < Side; y++)
        {
            for (int x = 0; x < Side; x++)
                pixels[y, x] = (byte)((x >= Side - 3 && y >= Side - 3) || (x / 3 == 400 && y / 3 == 500) ? 150 : 230 + random.Next(5));
        }

        DetectionResult result = SpecimenDetector.Detect(pixels, PixelFormat.Gray, found);
        Assert.Equal((255, 255), (found[Side - 1, Side - 1], found[1501, 1201]));
        Assert.Equal(found.Cast<byte>().Count(pixel => pixel != 0), result.Pixels);
    }

    private static bool In(int x, int y, int centreX, int centreY, int radius) => double.Hypot(x - centreX, y - centreY) <= radius;

    private Vector3 Tissue(Vector3 colour) => colour + new Vector3(random.Next(-25, 26));

    private DetectionResult Detect(Func<int, int, Vector3> paint, DetectionOptions options = default)
    {
        var pixels = new byte[Height, 3 * Width];
        for (int i = 0; i < Width * Height; i++)
        {
            Vector3 colour = paint(i % Width, i / Width);
            for (int channel = 0; channel < 3; channel++)
                pixels[i / Width, 3 * (i % Width) + channel] = (byte)Math.Clamp(colour[channel] + random.Next(-1, 2), 0, 255);
        }

        return SpecimenDetector.Detect(Photograph.FromBytes(pixels, PixelFormat.Rgb), mask, options, dropped);
    }
}
