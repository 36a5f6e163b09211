using System.IO.Compression;
using FastTiling.IO.Containers;

namespace FastTiling.IO.Tests;

public sealed class ContainerTests
{
    private static readonly byte[] Table = [.. "x,y\n1,2\n3,4\n"u8];

    [Theory]
    [InlineData("gzip")]
    [InlineData("zip")]
    [InlineData("both")]
    public void EveryInputReadsLikeThePlainFile(string container)
    {
        byte[] Pack(byte[] content) => container switch
        {
            "gzip" => Packed.Gzip(content),
            "zip" => Packed.Zip(content, "a/", "a/data", "__MACOSX/a/._data", "a/.DS_Store", "Thumbs.db"),
            _ => Packed.Zip(Packed.Gzip(content), "data.gz"),
        };

        using var folder = new ScratchFolder();
        using MemoryStream png = new(), plan = new();
        SpecimenFile.WritePng(png, new MaskImage([0, 0, 0, 0, 255, 0], 3, 2));
        PlanFile.WriteJson(plan, new PlanDocument(TileShape.Rectangle(2, 2), new Position[] { new(5, 6) }));

        Assert.Equal([1, 3], Reading.Of(Pack(Table)).Points.X.ToArray());
        Assert.Equal([7], Reading.Of(Pack([.. """{"type":"Point","coordinates":[7,8]}"""u8])).Points.X.ToArray());
        Assert.Equal(new Position(3, 4), PlanFile.ReadPositions(folder.Save("positions", Pack(Table))).Tiles.Span[1]);
        Assert.Equal(new Position(5, 6), PlanFile.ReadJson(folder.Save("plan", Pack(plan.ToArray()))).Tiles.Span[0]);
        MaskImage mask = Assert.IsType<MaskImage>(SpecimenFile.Read(folder.Save("mask", Pack(png.ToArray()))));
        Assert.Equal((3, true, false), (mask.Width, mask.IsSpecimen(1, 1), mask.IsSpecimen(0, 1)));
    }

    [Fact]
    public void AllMembersOfAGzipFileAreRead() =>
        Assert.Equal([1, 3, 5], Reading.Of([.. Packed.Gzip(Table), .. Packed.Gzip([.. "5,6\n"u8])]).Points.X.ToArray());

    [Fact]
    public void AFileCutShortIsRefusedAtEveryLength()
    {
        foreach (byte[] whole in (byte[][])[Packed.Gzip(Table), Packed.Zip(Table, "a.csv")])
        {
            for (int length = 4; length < whole.Length; length++)
                Assert.Contains("cut short", Reading.Refusal(whole[..length]));
        }
    }

    [Fact]
    public void AChangedDigitIsNoticed()
    {
        byte[] zip = Packed.Zip(Table, CompressionLevel.NoCompression, "a.csv");
        zip[zip.AsSpan().IndexOf("3,4"u8)] = (byte)'9';
        Assert.Contains("checksum", Reading.Refusal(zip));
    }

    [Fact]
    public void AZipNeedsExactlyOneFile()
    {
        Assert.Contains("2 files: 'a.csv', 'b/c.csv'", Reading.Refusal(Packed.Zip(Table, "a.csv", "b/c.csv", "._a")));
        Assert.Contains("no file", Reading.Refusal(Packed.Zip(Table)));
    }

    [Fact]
    public void NestingHasALimit() =>
        Assert.Contains("3 times", Reading.Refusal(Packed.Gzip(Packed.Gzip(Packed.Gzip(Packed.Gzip(Table))))));

    [Fact]
    public void WhatExpandsPastTheLimitIsRefusedWithoutBeingHeld()
    {
        const int Limit = 1 << 23;
        foreach (byte[] packed in (byte[][])[Packed.Gzip(new byte[Limit]), Packed.Zip(new byte[Limit], "a")])
        {
            Assert.Equal(Limit, Container.Unpack(packed, Limit).Length);
            long before = GC.GetAllocatedBytesForCurrentThread();
            string message = Assert.Throws<InvalidDataException>(() => Container.Unpack(packed, Limit - 1)).Message;
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, Limit / 8);
            Assert.Contains("expands to more than the limit", message);
        }
    }
}
