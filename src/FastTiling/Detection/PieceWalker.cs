using CommunityToolkit.HighPerformance;

namespace FastTiling.Detection;

/// <summary>
/// Visits the 8-connected pieces of a mask's non-zero pixels, with a bit a pixel and the runs of one piece.
/// </summary>
internal ref struct PieceWalker(Span2D<byte> mask)
{
    private readonly Span2D<byte> mask = mask;

    /// <summary>Set at the first pixel of each run that has been reached.</summary>
    private readonly ulong[] reached = new ulong[(((long)mask.Width * mask.Height) + 63) / 64];
    private readonly List<(int Y, int Start, int End)> runs = [];
    private int nextX, nextY;

    /// <summary>The number of pixels in the current piece.</summary>
    public long Area { get; private set; }

    public bool MoveNext()
    {
        runs.Clear();
        Area = 0;
        while (runs.Count == 0 && nextY < mask.Height)
        {
            int gap = mask.GetRowSpan(nextY)[nextX..].IndexOfAnyExcept((byte)0);
            (nextX, nextY) = gap < 0 ? (0, nextY + 1) : (Reach(nextX + gap, nextY), nextY);
        }

        for (int i = 0; i < runs.Count; i++)
        {
            (int y, int start, int end) = runs[i];
            ReachTouching(y - 1, start, end);
            ReachTouching(y + 1, start, end);
        }

        return runs.Count > 0;
    }

    public readonly void Fill(byte value)
    {
        foreach ((int y, int start, int end) in runs)
            mask.GetRowSpan(y)[start..end].Fill(value);
    }

    private void ReachTouching(int y, int start, int end)
    {
        if (y < 0 || y >= mask.Height)
            return;
        Span<byte> row = mask.GetRowSpan(y);
        for (int x = Math.Max(0, start - 1); x <= end && x < row.Length;)
            x = row[x] == 0 ? x + 1 : Reach(x, y);
    }

    /// <summary>Adds the run through a pixel to the piece unless it was reached before, and returns its end.</summary>
    private int Reach(int x, int y)
    {
        Span<byte> row = mask.GetRowSpan(y);
        int start = row[..x].LastIndexOf((byte)0) + 1, length = System.MemoryExtensions.IndexOf(row[x..], (byte)0);
        int end = length < 0 ? row.Length : x + length;
        long index = ((long)y * row.Length) + start;
        ulong bit = 1UL << (int)(index % 64);
        if ((reached[index / 64] & bit) == 0)
        {
            reached[index / 64] |= bit;
            runs.Add((y, start, end));
            Area += end - start;
        }

        return end;
    }
}
