namespace FastTiling.Tests.Support;

/// <summary>A specimen and a tile.</summary>
public abstract record Problem(TileShape Tile)
{
    public abstract Specimen Specimen { get; }

    /// <summary>What brute force says of a plan.</summary>
    public abstract CoverageReport Check(Position[] tiles);

    public Position[] Solve(TilingMethod method) => Solve(new TilingOptions { Method = method });

    public Position[] Solve(TilingOptions options) => [.. Tiling.Cover(Specimen, Tile, options).Tiles];
}

public sealed record PointProblem(double[] X, double[] Y, TileShape Tile) : Problem(Tile)
{
    public override Specimen Specimen => Specimen.FromPoints(X, Y);

    public IEnumerable<Position> Points => X.Zip(Y, (x, y) => new Position(x, y));

    public static PointProblem Of(IEnumerable<Position> points, TileShape tile)
    {
        Position[] all = [.. points];
        return new PointProblem([.. all.Select(p => p.X)], [.. all.Select(p => p.Y)], tile);
    }

    public override CoverageReport Check(Position[] tiles) => CoverageOracle.Points(Points, Tile, tiles);

    public override string ToString() => $"{X.Length} points under {Tile}: {string.Join(' ', Points.Take(40).Select(p => $"({p.X}, {p.Y})"))}";
}

public sealed record MaskProblem(byte[,] Pixels, TileShape Tile) : Problem(Tile)
{
    public override Specimen Specimen => Specimen.FromMask(Pixels);

    public int Width => Pixels.GetLength(1);

    public int Height => Pixels.GetLength(0);

    public static MaskProblem Of(int width, int height, TileShape tile, Func<int, int, bool> isSpecimen)
    {
        byte[,] pixels = new byte[height, width];
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
                pixels[y, x] = (byte)(isSpecimen(x, y) ? 1 + ((x * y) % 255) : 0);
        }

        return new MaskProblem(pixels, tile);
    }

    public override CoverageReport Check(Position[] tiles) => CoverageOracle.Mask(Pixels, Tile, tiles);

    public override string ToString() => $"{Width} x {Height} mask of {Pixels.Cast<byte>().Count(p => p != 0)} pixels under {Tile}";
}
