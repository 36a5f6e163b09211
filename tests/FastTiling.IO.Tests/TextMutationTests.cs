using System.IO.Compression;
using System.Text;
using FastTiling.IO.Containers;

namespace FastTiling.IO.Tests;

/// <summary>Damaged input ends in a specimen or a clear error, without a hang and in little memory.</summary>
public sealed class TextMutationTests
{
    private const int Rounds = 4000, HangMilliseconds = 120_000, MostAllocated = 1 << 23;

    private static readonly string[] Tables =
    [
        "#Selection names:,\"A, B\"\n#Areas (µm^2): 2\nSelection,X,Y\n" +
            "A,0,0\nA,2,0\nA,0,2\nA,0,0\nB,5,5\nB,7,5\nB,5,7\n",
        "index,shape-type,vertex-index,axis-0,axis-1\n" +
            "0,ellipse,0,5,5\n0,ellipse,1,2,1e307\n1,path,0,1,2\n1,path,1,3,4\n",
        "LABEL,POSITION_X,POSITION_Y\nLabel,X,Y\n,(micron),(micron)\n5\" disc,1,2\n\"a\nb\",3,4\nTotal,4,6\n",
        "x [µm];y_um;z;Unit;W;H\n1,5;2;0;µm;3;4\nMean;;;;;\nSD;;;;;\n",
    ];

    [Fact(Timeout = HangMilliseconds)]
    public Task DamagedTablesAreReadOrRefused() => Task.Run(() =>
    {
        ReadOptions[] choices = [new(), new() { XColumn = "2", YColumn = "3" }, new() { Geographic = true }];
        int read = Survivors([.. Tables.Select(Encoding.UTF8.GetBytes)], (content, round) =>
        {
            SpecimenData specimen = Reading.Of(content, choices[round % choices.Length]).Specimen;
            double[] values = specimen is PolygonSet regions
                ? [.. regions.X.Span, .. regions.Y.Span]
                : [.. ((PointSet)specimen).X.Span, .. ((PointSet)specimen).Y.Span];
            Assert.True(values.All(double.IsFinite));
            specimen.AsSpecimen();
        });
        Assert.InRange(read, Rounds / 20, Rounds - Rounds / 20);
    });

    [Fact(Timeout = HangMilliseconds)]
    public Task DamagedContainersGiveTheirFileOrAreRefused() => Task.Run(() =>
    {
        byte[] plain = Encoding.UTF8.GetBytes(Tables[0]);
        byte[][] seeds =
        [
            Packed.Gzip(plain),
            Packed.Zip(plain, "a.csv", "__MACOSX/._a.csv"),
            Packed.Zip(Packed.Gzip(plain), CompressionLevel.NoCompression, "a.csv.gz"),
        ];
        int read = Survivors(seeds, (content, _) =>
        {
            // Damage to the signature leaves a file that is no container.
            byte[] unpacked = Container.Unpack(content, MostAllocated / 2);
            Assert.True(unpacked == content || unpacked.SequenceEqual(plain));
        });
        Assert.InRange(read, Rounds / 50, Rounds / 2);
    });

    private static int Survivors(byte[][] seeds, Action<byte[], int> read)
    {
        var random = new Random(11);
        int survivors = 0;
        for (int round = 0; round < Rounds; round++)
        {
            byte[] content = Mutated(seeds[round % seeds.Length], random);
            long before = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                read(content, round);
                survivors++;
            }
            catch (InvalidDataException error)
            {
                Assert.DoesNotContain(error.Message, char.IsControl);
            }

            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostAllocated);
        }

        return survivors;
    }

    private static byte[] Mutated(byte[] seed, Random random)
    {
        ReadOnlySpan<byte> marks = ",;\t \"\r\n()[]?#-.019"u8;
        List<byte> bytes = [.. seed];
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = random.Next(bytes.Count);
            byte value = random.Next(2) == 0 ? marks[random.Next(marks.Length)] : (byte)random.Next(256);
            switch (random.Next(5))
            {
                case 0:
                    bytes.Insert(at, value);
                    break;
                case 1:
                    bytes.RemoveRange(at, Math.Min(random.Next(1, 8), bytes.Count - at));
                    break;
                default:
                    bytes[at] = value;
                    break;
            }
        }

        return [.. bytes];
    }
}
