using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Demand.Points;

/// <summary>The caller's pinned points, read as doubles in chunks that stay in the first-level cache.</summary>
internal readonly unsafe struct PointSource
{
    public const int ChunkLength = 512;

    // This many points take 4 MB as doubles.
    private const int LargeCount = 1 << 18;

    private readonly Block<double> x, y;
    private readonly Block<int> integerX, integerY;

    public PointSource(Block<double> x, Block<double> y)
    {
        this.x = x;
        this.y = y;
        Count = x.Length;
    }

    public PointSource(Block<int> x, Block<int> y)
    {
        integerX = x;
        integerY = y;
        Count = x.Length;
    }

    public int Count { get; }

    /// <summary>Whether the points outgrow the cache, and are worth a second thread.</summary>
    public bool IsLarge => Count >= LargeCount;

    /// <summary>One of several equal parts.</summary>
    public PointSource Part(int index, int parts)
    {
        int start = (int)((long)Count * index / parts), length = (int)((long)Count * (index + 1) / parts) - start;
        return x.Length > 0
            ? new(x.Slice(start, length), y.Slice(start, length))
            : new(integerX.Slice(start, length), integerY.Slice(start, length));
    }

    /// <summary>
    /// Reads the chunk at <paramref name="start"/>, in place if it can, else through two chunks of scratch.
    /// </summary>
    public PointChunk Read(int start, double* scratch)
    {
        int length = Math.Min(ChunkLength, Count - start);
        if (x.Length > 0 && length == ChunkLength)
            return new PointChunk(x.Range(start, length), y.Range(start, length), length);
        Fill(x, integerX, start, length, scratch);
        Fill(y, integerY, start, length, scratch + ChunkLength);
        return new PointChunk(scratch, scratch + ChunkLength, length);
    }

    private static void Fill(Block<double> doubles, Block<int> integers, int start, int length, double* target)
    {
        var chunk = new Span<double>(target, ChunkLength);
        if (doubles.Length > 0)
        {
            doubles.Slice(start, length).Span.CopyTo(chunk);
        }
        else
        {
            int* source = integers.Range(start, length);
            for (int i = 0; i < length; i++)
                target[i] = source[i];
        }

        chunk[length..Math.Min(length + Lanes.Padding, ChunkLength)].Fill(chunk[0]);
    }
}
