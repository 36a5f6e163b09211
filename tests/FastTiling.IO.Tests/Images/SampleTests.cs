using System.Buffers.Binary;
using System.IO.Compression;
using NetVips;
using static FastTiling.IO.Tests.Images.TestPage;

namespace FastTiling.IO.Tests.Images;

/// <summary>What single samples mean: alpha, NaN, palettes and the advice on values.</summary>
public sealed class SampleTests : ImageTest
{
    private const int Side = 40;

    private static TestPage Rgba(Func<int, int, ulong[]> pixel) =>
        (new TestPage(Side, Side, (x, y, _, channel) => pixel(x, y)[channel]) { Channels = 4 }).With(262, 2).With(338, 2);

    private static bool Inside(int x, int y, int from, int side) => x >= from && y >= from && x < from + side && y < from + side;

    [Fact]
    public void AFourthChannelThatHidesTheOthersIsNoAlpha()
    {
        TestPage page = Rgba((x, y) => [Inside(x, y, 5, 4) ? 255u : 0, 0, 0, Inside(x, y, 20, 5) ? 255u : 0]);
        Assert.Equal(16 + 25, Count(Read(TestTiff.Of(page with { IsPlanar = true }))));
        Assert.Empty(Warnings);
        Assert.Equal(16 + 25, Count(Read(TestTiff.Of(page))));
        Assert.Contains("marked as alpha", Assert.Single(Warnings));
    }

    [Fact]
    public void AFourthChannelWithAnOffsetIsNoAlpha() =>
        Assert.Equal(25, Count(Read(TestTiff.Of(Rgba((x, y) => [9, 9, 9, Inside(x, y, 20, 5) ? 200u : 9])), new() { Threshold = 50 })));

    [Fact]
    public void AnOpaqueAlphaIsAlpha() =>
        Assert.Equal(16, Count(Read(TestTiff.Of(Rgba((x, y) => [Inside(x, y, 5, 4) ? 1u : 0, 0, 0, 255])))));

    [Fact]
    public void NaNIsNeverSpecimen()
    {
        var page = new TestPage(Side, Side, (x, y, _, _) => BitConverter.SingleToUInt32Bits(Inside(x, y, 5, 4) ? 0.25f : x < 20 ? 1 : float.NaN))
        {
            Bits = 32,
            SampleFormat = 3,
        };
        Assert.Equal(16, Count(Read(TestTiff.Of(page), new() { Threshold = 0.5, Invert = true })));
        Assert.Equal(20 * Side, Count(Read(TestTiff.Of(page), new() { Threshold = -1 })));
    }

    [Fact]
    public void ALabelThatThePaletteShowsAsBlackIsKept()
    {
        int[] map = [.. Enumerable.Range(0, 3 * 256).Select(i => i is > 9 and < 256 ? 257 * i : 0)];
        Assert.Equal(16, Count(Read(TestTiff.Of(Square(Side, Side, 5, 5, 4, value: 2).With(262, 3).With(320, map)))));
    }

    [Fact]
    public void TrueIsSpecimenHoweverMuchOfTheBorderItFills()
    {
        TestPage page = new TestPage(Side, Side, (x, y, _, _) => Inside(x, y, 5, 4) ? 0u : 1) { Bits = 1 };
        Assert.Equal(Side * Side - 16, Count(Read(TestTiff.Of(page.With(262, 0).With(305, "tifffile.py")))));
    }

    [Fact]
    public void AnUnknownCompressionIsNamed() => Assert.Contains("LZMA", Refusal(TestTiff.Of(Square(Side, Side, 5, 5, 4).With(259, 34925))));

    [Fact]
    public void ATwoValuedMaskNamesBothValues()
    {
        byte[] tiff = TestTiff.Of(new TestPage(Side, Side, (x, y, _, _) => Inside(x, y, 5, 4) ? 1u : 2));
        Read(tiff);
        Assert.Contains("values 1 and 2. If 2 is the background, use --label 1.", Assert.Single(Warnings));
        Assert.Equal(16, Count(Read(tiff, new() { Label = 1 })));
    }

    [Fact]
    public void AnImageThatIsNotBlankAndGivesNothingSaysWhatToTry()
    {
        Read(TestTiff.Of(Square(Side, Side, 0, 0, 0)));
        Assert.Empty(Warnings);
        Read(TestTiff.Of(Square(Side, Side, 5, 5, 4, value: 7)), new() { Threshold = 128 });
        Assert.Contains("values 0 and 7. Try another --threshold", Assert.Single(Warnings));
    }

    [Fact]
    public void APhotographWithABlackBorderIsNoMask()
    {
        Image tissue = Image.Gaussnoise(64, 64, sigma: 20, mean: 160, seed: 1);
        Image glass = Image.Gaussnoise(200, 200, sigma: 1, mean: 240, seed: 2).Insert(tissue, 60, 60);
        MaskImage mask = Read(glass.Embed(0, 0, 224, 224).Cast(Enums.BandFormat.Uchar).JpegsaveBuffer(q: 90));
        Assert.Contains("detected", mask.Rule);
        Assert.InRange(Count(mask), 64 * 64, 200 * 200 / 2);
    }

    [Fact]
    public void AnAnimatedPngIsAStack()
    {
        // The second frame adds a box, which is cleared before the third adds another.
        byte[] png = AnimatedPng((0, Side, 0, 0), (5, 4, 255, 1), (20, 5, 255, 0));
        Assert.Contains("stack of 3 pages", Refusal(png));
        Assert.Equal([0, 16, 25], Enumerable.Range(1, 3).Select(page => Count(Read(png, new() { Page = page }))));
        Assert.Equal(16 + 25, Count(Read(png, new() { AllPages = true })));
    }

    private static byte[] AnimatedPng(params (int Corner, int Side, byte Value, byte Disposal)[] frames)
    {
        static byte[] Numbers(params int[] values) => [.. values.SelectMany(value => BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(value)))];

        List<byte> png = [0x89, .. "PNG\r\n\u001a\n"u8];
        void Add(ReadOnlySpan<byte> type, byte[] data)
        {
            // A gzip stream ends with the same checksum, and then the length.
            var checksum = new MemoryStream();
            using (var gzip = new GZipStream(checksum, CompressionLevel.NoCompression))
                gzip.Write([.. type, .. data]);
            png.AddRange([.. Numbers(data.Length), .. type, .. data, .. Numbers(BitConverter.ToInt32(checksum.ToArray().AsSpan(^8)))]);
        }

        Add("IHDR"u8, [.. Numbers(Side, Side), 8, 0, 0, 0, 0]);
        Add("acTL"u8, Numbers(frames.Length, 0));
        int sequence = 0;
        foreach ((int corner, int side, byte value, byte disposal) in frames)
        {
            var rows = new MemoryStream();
            using (var zlib = new ZLibStream(rows, CompressionLevel.Fastest))
                zlib.Write([.. Enumerable.Range(0, side * (side + 1)).Select(i => i % (side + 1) == 0 ? (byte)0 : value)]);
            Add("fcTL"u8, [.. Numbers(sequence++, side, side, corner, corner, 0), disposal, 0]);
            if (sequence == 1)
                Add("IDAT"u8, rows.ToArray());
            else
                Add("fdAT"u8, [.. Numbers(sequence++), .. rows.ToArray()]);
        }

        Add("IEND"u8, []);
        return [.. png];
    }
}
