using FastTiling.IO.Samples;
using NetVips;

namespace FastTiling.IO.Tests.Images;

public sealed class MaskFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly List<string> warnings = [];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(".png")]
    [InlineData(".tif")]
    [InlineData(".tif[bigtiff,tile,compression=deflate]")]
    public void LowSixteenBitLabelsAreSpecimen(string format)
    {
        using Image image = Row<ushort>([0, 1, 256, 0], 1, Enums.BandFormat.Ushort).Copy(interpretation: Enums.Interpretation.Grey16);
        Assert.Equal(".##.", Picture(Read(image.WriteToBuffer(format))));
        Assert.Empty(warnings);
    }

    [Fact]
    public void SmallAndNegativeFloatsAreSpecimen() =>
        Assert.Equal(".##", Picture(Read(Row<float>([0, 1e-6f, -1], 1, Enums.BandFormat.Float).TiffsaveBuffer())));

    [Fact]
    public void AnyColourBandMakesSpecimen() =>
        Assert.Equal(".##", Picture(Read(Colours([0, 0, 0, 0, 0, 1, 9, 0, 0], 3).PngsaveBuffer())));

    [Fact]
    public void AnOpaqueAlphaIsNotSpecimen()
    {
        Assert.Equal(".#", Picture(Read(Colours([0, 0, 0, 255, 0, 1, 0, 255], 4).PngsaveBuffer())));
        Assert.Empty(warnings);
    }

    [Fact]
    public void BlackBesideTransparentIsBackgroundWithAWarning()
    {
        Assert.Equal("..#", Picture(Read(Colours([9, 9, 9, 0, 0, 0, 0, 255, 2, 0, 0, 1], 4).PngsaveBuffer())));
        Assert.Contains("both black and transparent", Assert.Single(warnings));
    }

    [Fact]
    public void AWhiteBackgroundGetsAWarning()
    {
        Read(Image.Black(3, 3).Embed(3, 3, 9, 9, Enums.Extend.White).PngsaveBuffer());
        Assert.Contains("border", Assert.Single(warnings));
    }

    [Fact]
    public void AWrittenMaskReadsBack()
    {
        MaskImage mask = SampleGenerator.Smear(5000, 1);
        using var stream = new MemoryStream();
        SpecimenFile.WritePng(stream, mask);
        MaskImage read = Read(stream.ToArray());
        Assert.Equal((mask.Width, mask.Height), (read.Width, read.Height));
        Assert.True(mask.Storage.SequenceEqual(read.Storage));
    }

    [Theory]
    [InlineData(".png", 0.001)]
    [InlineData(".png", 0.5)]
    [InlineData(".png", 0.99)]
    [InlineData(".png[interlace]", 0.5)]
    [InlineData(".tif", 0.5)]
    [InlineData(".jpg", 0.5)]
    [InlineData(".jpg", 0.99)]
    [InlineData(".jpg[interlace]", 0.8)]
    public void ATruncatedImageIsAnError(string format, double kept)
    {
        byte[] whole = Image.Gaussnoise(200, 200, seed: 1).Cast(Enums.BandFormat.Uchar).WriteToBuffer(format);
        Assert.Contains("truncated", Refusal(whole[..(int)(kept * whole.Length)]));
    }

    [Fact]
    public void ATiledTiffCutInsideItsPixelsIsAnError()
    {
        // Made here because libvips writes the directory last, where any cut destroys it.
        const int Private = 65000;
        (ushort Tag, int Value)[] tags = [(256, 16), (257, 16), (258, 8), (259, 1), (262, 1), (322, 16), (323, 16), (324, 256), (325, 256), (Private, 1)];
        var tiff = new byte[512];
        using var writer = new BinaryWriter(new MemoryStream(tiff));
        writer.Write([(byte)'I', (byte)'I', 42, 0, 8, 0, 0, 0, (byte)tags.Length, 0]);
        foreach ((ushort tag, int value) in tags)
        {
            writer.Write(tag);
            writer.Write([4, 0, 1, 0, 0, 0]); // One 32-bit value.
            writer.Write(value);
        }

        tiff[^1] = 1;
        Assert.EndsWith(".#", Picture(Read(tiff)));
        Assert.Contains("truncated", Refusal(tiff[..^1]));
    }

    [Fact]
    public void APyramidGivesItsLargestLevel() =>
        Assert.Equal(600, Read(Image.Black(600, 400).TiffsaveBuffer(tile: true, pyramid: true)).Width);

    [Fact]
    public void AStackIsRefused() => Assert.Contains("stack of 3 pages", Refusal(Image.Black(8, 24).TiffsaveBuffer(pageHeight: 8)));

    [Fact]
    public void AGifIsRefused() => Assert.Contains("GIF", Refusal("GIF89a"u8.ToArray()));

    [Fact]
    public void ATableIsKnownByItsContent() => Assert.IsType<PointSet>(SpecimenFile.Read(folder.Save("table.png", "x,y\n1,2\n")));

    private static Image Row<T>(T[] values, int bands, Enums.BandFormat format)
        where T : unmanaged => Image.NewFromMemoryCopy<T>(values, values.Length / bands, 1, bands, format);

    private static Image Colours(byte[] values, int bands) =>
        Row(values, bands, Enums.BandFormat.Uchar).Copy(interpretation: Enums.Interpretation.Srgb);

    private static string Picture(MaskImage mask) => string.Concat(mask.Storage.ToArray().Select(pixel => pixel == 0 ? '.' : '#'));

    // The name says table, to show that only the content counts.
    private MaskImage Read(byte[] content) => Assert.IsType<MaskImage>(SpecimenFile.Read(folder.Save("mask[1].csv", content), warn: warnings.Add));

    private string Refusal(byte[] content) => Assert.Throws<InvalidDataException>(() => Read(content)).Message;
}
