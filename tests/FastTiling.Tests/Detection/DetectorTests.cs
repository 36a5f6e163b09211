using CommunityToolkit.HighPerformance;

namespace FastTiling.Tests.Detection;

public class DetectorTests
{
    private const int Width = 300, Height = 200;

    private static readonly (int, int, int) Glass = (238, 238, 240), Pink = (220, 140, 180);

    [Theory]
    [InlineData(0, 255, 255)]
    [InlineData(255, 0, 0)]
    [InlineData(10, 70, 190)]
    public void ManySmallDotsWithoutNoiseAreAllFound(byte background, byte first, byte second)
    {
        var pixels = new byte[240, 300];
        for (int i = 0; i < pixels.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, 300);
            pixels[y, x] = x % 17 is < 8 or > 10 || y % 19 is < 8 or > 10 ? background : x < 150 ? first : second;
        }

        var mask = new byte[240, 300];
        SpecimenDetector.Detect(pixels, PixelFormat.Gray, mask);

        Assert.DoesNotContain(pixels.Cast<byte>().Zip(mask.Cast<byte>()), pixel => pixel.First != background && pixel.Second == 0);
        Assert.Equal(0, mask[0, 0]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    public void ADimPictureOfFewLevelsIsNoDrawingAtAnyGain(int gain)
    {
        var random = new Random(1);
        var pixels = new ushort[240, 300];
        for (int i = 0; i < pixels.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, 300);
            double colony = 14 * Math.Exp(-(Math.Pow(x - 150, 2) + Math.Pow(y - 120, 2)) / 800);
            double blotches = 0.6 * Math.Sin(x / 3.0) * Math.Sin(y / 4.0);
            pixels[y, x] = (ushort)(gain * Math.Round(5 + colony + blotches + (0.1 * random.NextDouble())));
        }

        var mask = new byte[240, 300];
        SpecimenDetector.Detect(Photograph.FromChannels(pixels, 1), mask);

        Assert.NotEqual(0, mask[120, 150]);
        Assert.InRange(mask.Cast<byte>().Count(pixel => pixel != 0), 1, mask.Length / 5);
    }

    [Theory]
    [InlineData(238, 238, 240, 220, 140, 180, 2)]
    [InlineData(243, 243, 243, 231, 231, 232, 1)]
    [InlineData(225, 210, 180, 200, 140, 150, 3)]
    [InlineData(140, 140, 140, 200, 200, 200, 3)]
    [InlineData(14, 12, 18, 14, 60, 18, 4)]
    [InlineData(255, 255, 255, 235, 235, 235, 0)]
    [InlineData(255, 255, 255, 0, 0, 0, 0)]
    [InlineData(0, 0, 0, 230, 230, 230, 0)]
    [InlineData(0, 0, 0, 255, 255, 255, 0)]
    [InlineData(0, 0, 0, 0, 40, 0, 0)]
    public void FindsADiscOnAnyBackground(int glassRed, int glassGreen, int glassBlue, int red, int green, int blue, int noise) =>
        AssertIsDisc(Detect((x, y) => InDisc(x, y) ? (red, green, blue) : (glassRed, glassGreen, glassBlue), noise));

    [Theory]
    [InlineData(255, 240, 222, 232)]
    [InlineData(0, 0, 40, 0)]
    public void KeepsThePalePartOfASpecimenOnASaturatedBackground(int level, int red, int green, int blue) =>
        AssertIsDisc(Detect((x, y) => InDisc(x, y, 8) ? Pink : InDisc(x, y) ? (red, green, blue) : (level, level, level), noise: 0));

    [Fact]
    public void FollowsUnevenLight() => AssertIsDisc(Detect((x, y) =>
    {
        int level = 245 - (x / 15) - ((((x - 150) * (x - 150)) + ((y - 100) * (y - 100))) / 1000) - (InDisc(x, y) ? 25 : 0);
        return (level, level, level);
    }));

    [Theory]
    [InlineData(0)]
    [InlineData(255)]
    public void IgnoresPadding(int level) =>
        AssertIsDisc(Detect((x, y) => x < 70 || y > 180 ? (level, level, level) : InDisc(x, y) ? Pink : Glass, noise: 0));

    [Fact]
    public void KeepsASmoothSpecimenThatOutnumbersTheGlass()
    {
        byte[,] mask = Detect((x, _) => x > 60 ? (215, 195, 205) : Glass);
        Assert.Equal((0, 255, 255), (mask[100, 10], mask[100, 61], mask[0, Width - 1]));
    }

    [Fact]
    public void KeepsAllOfAPictureWithoutGlass() => Assert.DoesNotContain((byte)0, Detect((_, _) => (190, 150, 180), noise: 40).Cast<byte>());

    [Fact]
    public void FindsNothingOnAnEmptySlide() => Assert.DoesNotContain((byte)255, Detect((_, _) => Glass).Cast<byte>());

    [Theory]
    [InlineData(true, false, 0)]
    [InlineData(true, true, 255)]
    [InlineData(false, false, 255)]
    public void DropsALineOnlyIfItLacksTheSpecimensColour(bool discIsStained, bool lineIsStained, byte expected)
    {
        (int, int, int) grey = (120, 120, 122);
        byte[,] mask = Detect((x, y) => y == 8 ? (lineIsStained ? Pink : grey) : InDisc(x, y) ? (discIsStained ? Pink : grey) : Glass);
        Assert.Equal(expected, mask[8, 150]);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(1, 9)]
    [InlineData(9, 1)]
    public void OverwritesATinyMask(int width, int height)
    {
        byte[,] photograph = new byte[height, width], mask = new byte[height, width];
        mask.AsSpan().Fill(9);
        Assert.Equal(default, SpecimenDetector.Detect(photograph, PixelFormat.Gray, mask));
    }

    [Fact]
    public void DropsSmallPiecesAndJoinsAtCorners()
    {
        byte[,] mask = { { 7, 0, 9, 0, 0, 1 }, { 0, 8, 0, 0, 0, 1 }, { 0, 0, 0, 1, 0, 0 } };
        Assert.Equal(new DetectionResult { Pixels = 3, DroppedPieces = 2, DroppedPixels = 3 }, SpecimenDetector.DropSmallPieces(mask, 3));
        Assert.Equal([7, 0, 9, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], mask.Cast<byte>());
    }

    [Theory]
    [InlineData(9, 6, 0, "is 9")]
    [InlineData(1, 5, 0, "5 bytes")]
    [InlineData(1, 6, -4, "is -4")]
    public void ErrorsNameTheValue(int format, int rowBytes, long minArea, string expected) => Assert.Contains(
        expected,
        Assert.ThrowsAny<ArgumentException>(() => SpecimenDetector.Detect(new byte[2, rowBytes], (PixelFormat)format, new byte[2, 2], minArea)).Message,
        StringComparison.Ordinal);

    private static bool InDisc(int x, int y, int radius = 50) => ((x - 160) * (x - 160)) + ((y - 100) * (y - 100)) <= radius * radius;

    private static void AssertIsDisc(byte[,] mask)
    {
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
                Assert.True(mask[y, x] == 255 ? InDisc(x, y, 58) : mask[y, x] == 0 && !InDisc(x, y, 51), $"Pixel ({x}, {y}) is {mask[y, x]}.");
        }
    }

    private static byte[,] Detect(Func<int, int, (int, int, int)> paint, int noise = 2)
    {
        var random = new Random(1);
        byte Noisy(int level) => (byte)Math.Clamp(level + random.Next(-noise, noise + 1), 0, 255);
        byte[,] photograph = new byte[Height, 3 * Width], mask = new byte[Height, Width];
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                (int red, int green, int blue) = paint(x, y);
                (photograph[y, 3 * x], photograph[y, (3 * x) + 1], photograph[y, (3 * x) + 2]) = (Noisy(red), Noisy(green), Noisy(blue));
            }
        }

        SpecimenDetector.Detect(photograph, PixelFormat.Rgb, mask);
        return mask;
    }
}
