using System.Security.Cryptography;
using FastTiling.IO.Samples;

namespace FastTiling.IO.Tests;

public sealed class SampleGeneratorTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(55_000)]
    [InlineData(1364 * 640)]
    public void ASmearHasExactlyTheAskedPixels(int count)
    {
        MaskImage smear = SampleGenerator.Smear(count, 7);
        Assert.Equal((1364, 640), (smear.Width, smear.Height));
        Assert.Equal(count, smear.Storage.Length - smear.Storage.Count((byte)0));
    }

    [Fact]
    public void StripesFitATileAndLieMoreThanATileApart()
    {
        byte[] pixels = SampleGenerator.Stripes(28_000, 7).Storage.ToArray();
        int[] columns = [.. Enumerable.Range(0, pixels.Length).Where(i => pixels[i] != 0).Select(i => i % 1364)];
        Assert.Equal(28_000, columns.Length);
        Assert.All(columns.Distinct(), x => Assert.InRange(x % (41 + 42), 0, 40));
    }

    [Fact]
    public void UniformPointsSpanTheSquare()
    {
        PointSet points = SampleGenerator.Uniform(20_000, 1);
        foreach (double[] axis in (double[][])[points.X.ToArray(), points.Y.ToArray()])
            Assert.Equal(Enumerable.Range(0, 1000).Select(i => (double)i), axis.Distinct().Order());
    }

    [Fact]
    public void ALargerPhiGivesTighterClusters()
    {
        static int OccupiedCells(double phi)
        {
            PointSet points = SampleGenerator.Clustered(5000, 1, phi);
            return points.X.ToArray().Zip(points.Y.ToArray(), (x, y) => ((int)x / 20, (int)y / 20)).Distinct().Count();
        }

        Assert.True(OccupiedCells(0.08) < 0.8 * OccupiedCells(0.04));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.06)]
    [InlineData(30)]
    public void DecayIsTheExponential(double x) => Assert.Equal(1, PortableRandom.Decay(x) / Math.Exp(-x), 1e-8);

    [Fact]
    public void SeedDistancesEqualBruteForce()
    {
        var distances = new SeedDistances(40, 6, new PortableRandom(3));
        (int X, int Y)[] lattice = [.. Enumerable.Range(0, 1600).Select(i => (i % 40, i / 40))];
        (int X, int Y)[] seeds = [.. lattice.Where(p => distances.At(p.X, p.Y) == 0)];
        Assert.Equal(6, seeds.Length);
        Assert.All(lattice, p => Assert.Equal(seeds.Min(s => double.Hypot(s.X - p.X, s.Y - p.Y)), distances.At(p.X, p.Y), 1e-9));
    }

    [Fact]
    public void TheOutputIsTheSameOnEveryPlatform()
    {
        using var all = new MemoryStream();
        SpecimenFile.WriteCsv(all, SampleGenerator.Uniform(1000, 1));
        SpecimenFile.WriteCsv(all, SampleGenerator.Clustered(3000, 2));
        all.Write(SampleGenerator.Smear(20_000, 3).Storage);
        all.Write(SampleGenerator.Stripes(10_000, 4).Storage);
        Assert.Equal("55AF26C3CFC3E530", Convert.ToHexString(SHA256.HashData(all.ToArray()))[..16]);
    }
}
