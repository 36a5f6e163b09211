using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;

namespace FastTiling.Tests.Solving;

public class DeterminismProperties
{
    [SeededProperty(MaxTest = 200)]
    public void TheOrderOfThePointsDoesNotMatter(PointProblem problem, Random random)
    {
        Position[] shuffled = [.. problem.Points];
        random.Shuffle(shuffled);
        Assert.All(Problems.Methods, method => Assert.Equal(problem.Solve(method), PointProblem.Of(shuffled, problem.Tile).Solve(method)));
    }

    [SeededProperty]
    public void IntegersGiveThePlanOfTheSameDoubles(Random random)
    {
        int most = random.Pick(50, 5000, int.MaxValue), count = random.Next(1, 1500);
        int[] Coordinates() => [.. Enumerable.Range(0, count).Select(_ => random.Next(-most, most))];
        (int[] x, int[] y) = (Coordinates(), Coordinates());
        var doubles = new PointProblem([.. x.Select(v => (double)v)], [.. y.Select(v => (double)v)], TileShape.Square(41));
        Assert.Equal(doubles.Solve(TilingMethod.H3), Tiling.Cover(Specimen.FromPoints(x, y), doubles.Tile, new() { Method = TilingMethod.H3 }).Tiles);
    }

    [SeededProperty]
    public void EveryFormOfAMaskGivesTheSamePlan(MaskProblem problem, Random random)
    {
        int byteWidth = (problem.Width + 7) / 8;
        byte[,] Noise(int width)
        {
            byte[,] noise = new byte[problem.Height, width + 3];
            random.NextBytes(noise.AsSpan());
            return noise;
        }

        (byte[,] strided, byte[,] low, byte[,] high) = (Noise(problem.Width), Noise(byteWidth), Noise(byteWidth));
        for (int y = 0; y < problem.Height; y++)
        {
            for (int x = 0; x < problem.Width; x++)
            {
                int bit = (strided[y, x] = problem.Pixels[y, x]) != 0 ? 1 : 0;
                low[y, x / 8] = (byte)((low[y, x / 8] & ~(1 << (x % 8))) | (bit << (x % 8)));
                high[y, x / 8] = (byte)((high[y, x / 8] & ~(128 >> (x % 8))) | (bit << (7 - (x % 8))));
            }
        }

        Position[] expected = problem.Solve(TilingMethod.H4);
        Position[] Solve(Specimen specimen) => [.. Tiling.Cover(specimen, problem.Tile, new() { Method = TilingMethod.H4 }).Tiles];
        Assert.Equal(expected, Solve(Specimen.FromMask(new ReadOnlySpan2D<byte>(strided, 0, 0, problem.Height, problem.Width))));
        Assert.Equal(expected, Solve(Specimen.FromPackedMask(low, problem.Width, BitOrder.LeastSignificantFirst)));
        Assert.Equal(expected, Solve(Specimen.FromPackedMask(high, problem.Width, BitOrder.MostSignificantFirst)));
    }

    [SeededProperty(MaxTest = 20)]
    public void AReusedSolverGivesWhatANewOneGives(Random random)
    {
        using var solver = new TilingSolver();
        for (int i = 0; i < 20; i++)
        {
            Problem problem = Problems.Any(random);
            var options = new TilingOptions { Method = random.Pick(Problems.Methods) };
            solver.Solve(problem.Specimen, problem.Tile, options);
            Assert.Equal(problem.Solve(options), solver.Tiles.ToArray());
        }
    }

    /// <summary>The suite is run again at every vector width, and this one number must hold at each.</summary>
    [Fact]
    public void PlansAreTheSameOnEveryVectorWidthAndPlatform()
    {
        var random = new Random(1);
        ulong hash = 0;
        for (int i = 0; i < 150; i++)
        {
            Problem problem = Problems.Any(random);
            foreach (TilingMethod method in Problems.Methods)
                Mix(problem.Solve(method));
        }

        for (int i = 0; i < 8; i++)
        {
            Problem problem = i < 2 ? Problems.Large(random) : Problems.Small(random);
            TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, new TilingOptions { StrongBound = i > 0 });
            hash += (ulong)plan.Certificate.Sum(point => point.Weight);
            Mix(plan.Tiles.AsSpan());
        }

        void Mix(ReadOnlySpan<Position> tiles)
        {
            foreach (ulong bits in MemoryMarshal.Cast<Position, ulong>(tiles))
                hash = (ulong.RotateLeft(hash, 17) ^ bits) * 0x9E3779B97F4A7C15;
        }

        Assert.Equal("4F9773A891D64BED", $"{hash:X16}");
    }

    [Fact]
    public void PlansOfObjectsAndWeightsAreTheSameOnEveryVectorWidth()
    {
        var random = new Random(2);
        double[] Values(double most) => [.. Enumerable.Range(0, 150).Select(_ => random.NextDouble() * most)];
        (double[] x, double[] y) = (Values(100), Values(100));
        (double[] right, double[] bottom) = ([.. x.Zip(Values(6), (a, b) => a + b)], [.. y.Zip(Values(6), (a, b) => a + b)]);
        Specimen boxes = Specimen.FromBoxes(x, y, right, bottom).Weighted(Values(9));
        ulong hash = 0;
        foreach (TileShape tile in new[] { TileShape.Rectangle(20, 15), TileShape.Circle(22) })
        {
            foreach (TilingOptions options in new TilingOptions[] { new() { Method = TilingMethod.Fast }, new(), new() { MaxTiles = 5 } })
            {
                foreach (ulong bits in MemoryMarshal.Cast<Position, ulong>(Tiling.Cover(boxes, tile, options).Tiles.AsSpan()))
                    hash = (ulong.RotateLeft(hash, 17) ^ bits) * 0x9E3779B97F4A7C15;
            }
        }

        Assert.Equal("DE695E15C299E662", $"{hash:X16}");
    }

    [Fact]
    public void AForcedVectorWidthIsInUse()
    {
        string? forced = Environment.GetEnvironmentVariable("FASTTILING_EXPECT_VECTOR_BITS");
        Assert.Contains($"{Tiling.VectorBits}", forced is null ? ["0", "128", "256", "512"] : new[] { forced });
    }
}
